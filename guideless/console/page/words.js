// Everything that the page says, in English and Japanese.

const WORDS = {
  otherLanguage: ["日本語", "English"],
  live: ["Live", "接続中"],
  notLive: ["No data", "データなし"],
  staleFor: ["What you see is {0} s old.", "表示は {0} 秒前のものです。"],
  stopAll: ["Stop all", "全台停止"],
  goOn: ["Go on", "運転再開"],
  allStopped: ["All robots are stopped. Their orders are kept.", "全台停止中です。オーダーは保持されています。"],
  toolSend: ["Send", "移動"],
  toolHint: ["Pose hint", "位置ヒント"],
  toolBox: ["Box", "箱"],
  sendAdvice: ["Tap a place or a point to send the selected robot.", "地点または床をタップすると、選択中のロボットを移動できます。"],
  hintAdvice: ["Press where the robot is, and drag the way it faces.", "ロボットの位置を押し、向いている方向へドラッグしてください。"],
  boxAdvice: ["Tap the floor to drop a box. Tap a box to take it away.", "床をタップすると箱を置き、箱をタップすると取り除きます。"],
  zoomIn: ["Zoom in", "拡大"],
  zoomOut: ["Zoom out", "縮小"],
  fit: ["Fit", "全体"],
  offer: ["Send robot {0} to {1}?", "ロボット {0} を {1} へ移動しますか？"],
  send: ["Send", "移動する"],
  dismiss: ["No", "やめる"],
  robots: ["Robots", "ロボット"],
  robot: ["Robot {0}", "ロボット {0}"],
  battery: ["Battery", "バッテリー"],
  noPose: ["No pose yet", "位置は未確定"],
  release: ["Release fault", "異常停止を解除"],
  cameras: ["Cameras, with the model", "カメラとモデル"],
  inUse: ["in use", "使用中"],
  notInUse: ["not used", "未使用"],
  setAside: ["Set aside: {0}", "使用していません: {0}"],
  "zero stamp": ["images without a time stamp.", "タイムスタンプのない画像。"],
  "future stamp": ["images stamped in the future. Synchronise the clocks.", "未来の時刻の画像。時計を同期してください。"],
  "repeated stamp": ["images with the same time stamp again.", "同じタイムスタンプの画像。"],
  "out of order": ["images out of order. A clock has been set back.", "順序が逆の画像。時計が戻されています。"],
  "too old": ["images over a second old. Check the clocks and the network.", "1 秒以上前の画像。時計とネットワークを確認してください。"],
  "frozen picture": ["a picture that no longer changes. Restart that camera.", "変化しない画像。カメラを再起動してください。"],
  "dark or blurred": ["dark or blurred images. Check the lights and clean the lenses.", "暗い、またはぼやけた画像。照明とレンズを確認してください。"],
  "unusable image": ["images of the wrong size or format.", "サイズまたは形式が正しくない画像。"],
  "odometry with a bad stamp or value": ["odometry with a bad time stamp or value.", "時刻または値が不正なオドメトリ。"],
  orders: ["Orders", "オーダー"],
  noOrders: ["None yet.", "まだありません。"],
  pause: ["Pause", "一時停止"],
  resume: ["Resume", "再開"],
  cancel: ["Cancel", "取消"],
  jog: ["By hand", "手動操作"],
  jogAdvice: ["Hold to move an idle or paused robot.", "待機中・一時停止中のロボットを、押している間だけ動かします。"],
  forward: ["Forward", "前進"],
  back: ["Back", "後退"],
  left: ["Left", "左へ"],
  right: ["Right", "右へ"],
  turnLeft: ["Turn left", "左旋回"],
  turnRight: ["Turn right", "右旋回"],
  export: ["Export the map", "地図を蓄積 (Export)"],
  exported: ["The obstacle map is being stored for the next start.", "障害物地図を次回の起動用に保存します。"],
  hinted: ["The hint has been given. The cameras will check it.", "ヒントを与えました。カメラで確認します。"],
  initializing: ["Starting", "初期化中"],
  idle: ["Idle", "待機中"],
  autonomous_control: ["Driving", "自律制御中"],
  manual_control: ["By hand", "手動制御中"],
  remote_control: ["By hand", "遠隔操作中"],
  user_pause: ["Paused", "一時停止中"],
  obstacle_pause: ["Blocked", "障害物停止中"],
  charging: ["Charging", "充電中"],
  fault_stop: ["Fault stop", "異常停止中"],
  emergency_stop: ["Emergency stop", "非常停止中"],
  shutting_down: ["Shut down", "終了処理中"],
  silent: ["Silent", "応答なし"],
  tracking: ["Tracking", "追跡中"],
  coasting: ["Coasting", "推測航法中"],
  lost: ["Lost", "位置喪失"],
  queued: ["Queued", "待ち"],
  running: ["Running", "実行中"],
  paused: ["Paused", "一時停止"],
  done: ["Done", "完了"],
  failed: ["Failed", "失敗"],
  cancelled: ["Cancelled", "取消済"],
};

// The system's messages, by a telling part, as advice to an operator. The first match counts.
const ADVICE = [
  [/the token is missing/, "Open the link that was printed when the console started.", "コンソールの起動時に表示されたリンクから開いてください。"],
  [/the console does not answer/, "The link is down. Check the network; the page reconnects by itself.", "通信が切れています。ネットワークを確認してください。自動で再接続します。"],
  [/FleetManager does not answer/, "FleetManager does not answer. Check that it is running and active.", "FleetManager が応答しません。起動してアクティブか確認してください。"],
  [/has no SiteFile/, "There is no plan to show. Give FleetManager a SiteFile.", "表示できる図面がありません。FleetManager に SiteFile を設定してください。"],
  [/fallen silent|robot \d+ does not answer/, "The robot does not answer. Check its power and network.", "ロボットが応答しません。電源とネットワークを確認してください。"],
  [/goal.*(in an obstacle|too near)/, "Something is in the way at that point. Choose open floor.", "その場所には障害物があります。空いている床を選んでください。"],
  [/goal.*off the map/, "That point is outside the site. Choose one on the floor.", "敷地の外です。床の上を選んでください。"],
  [/StartIn|StartOff/, "The robot stands too near something. Move it clear by hand.", "ロボットが障害物に近すぎます。手動操作で離してください。"],
  [/NoRoute/, "No way leads there. Clear the aisle, then send it again.", "経路がありません。通路を空けてから、もう一度指示してください。"],
  [/lost: .*dark/, "The cameras see nothing. Check the lights and clean the lenses.", "カメラに何も映っていません。照明とレンズを確認してください。"],
  [/lost: .*set aside/, "The cameras' images cannot be used. The reason is above them.", "カメラ画像を使用できません。理由は画像の上に表示されています。"],
  [/lost: .*calibrate/, "The cameras do not agree with each other. Calibrate them.", "カメラ同士が一致しません。キャリブレーションしてください。"],
  [/lost: two poses/, "Two poses fit the images alike. Move the robot a metre by hand.", "画像に合う位置が二つあります。手動操作で 1 m ほど動かしてください。"],
  [/lost: .*too far/, "The landmarks are too far away. Move the robot nearer the racks by hand.", "ランドマークが遠すぎます。手動操作でラックに近づけてください。"],
  [/^Uncertain:/, "The robot stopped there, but cannot be sure of it. Add a landmark nearby.", "停止しましたが、位置を十分に確認できません。近くにランドマークを追加してください。"],
  [/lost: .*confirm/, "The cameras are checking the pose.", "カメラで位置を確認しています。"],
  [/lost:|waiting for a pose/, "The robot does not know where it is. Give it a pose hint.", "ロボットが位置を見失っています。位置ヒントを与えてください。"],
  [/still on/, "The bumper is still pressed. Clear it first.", "バンパーが押されたままです。先に原因を取り除いてください。"],
  [/bumper or|^fault stop/, "The bumper or protective stop has tripped. Clear the cause, then release the fault.", "バンパーまたは保護停止が作動しました。原因を取り除き、異常停止を解除してください。"],
  [/emergency stop/, "The emergency stop was pressed. Reset the switch, then restart the robot.", "非常停止が押されました。スイッチを戻し、ロボットを再起動してください。"],
  [/pose hint is not accepted/, "Only an idle or lost robot takes a hint. Release its fault, or cancel its order, first.", "ヒントは待機中か位置喪失中のみ有効です。先に異常停止を解除するか、オーダーを取り消してください。"],
  [/MODE is not accepted/, "Only an idle or paused robot can be moved by hand. Pause its order first.", "手動操作は待機中か一時停止中のみ可能です。先に一時停止してください。"],
  [/all robots are stopped/, "All robots are stopped. Let them go on first.", "全台停止中です。先に運転を再開してください。"],
  [/^crawling/, "The pose or a scanner is missing, so it only crawls and will not stop by itself.", "位置またはスキャナーの信号がないため、微速で動きます。自動では止まりません。"],
  [/still reports charging/, "The robot is still charging. Check the charger and its contacts.", "充電が続いています。充電器と接点を確認してください。"],
  [/scanner's readings/, "A scanner is silent. Check its cable and its detector.", "スキャナーの信号がありません。ケーブルと検知コンポーネントを確認してください。"],
  [/stopping distance/, "Something is right beside the robot. Take it away.", "ロボットのすぐそばに障害物があります。取り除いてください。"],
  [/^(?:Stalled: |waiting: robot \d+: )?(.*) is silent/, "$1 is silent. Check that it is running and connected.", "$1 が応答しません。起動と接続を確認してください。"],
  [/^robot \d+'s (\w+) does not answer/, "$1 does not answer. Check that it is running and active.", "$1 が応答しません。起動してアクティブか確認してください。"],
  [/charger does not/, "It does not charge. Check the charger, and where the robot stands.", "充電できません。充電器とロボットの位置を確認してください。"],
  [/^charging$/, "Charging.", "充電しています。"],
  [/^waiting: .*(is free|not free)/, "Waiting for a robot to be free.", "ロボットが空くのを待っています。"],
  [/^waiting: other robots/, "Waiting for other robots to pass.", "ほかのロボットの通過を待っています。"],
  [/^waiting: .*an obstacle is in its way/, "Something is in the robot's way.", "ロボットの進路に障害物があります。"],
  [/^waiting: .*in the state/, "The robot is not ready to drive by itself.", "ロボットが自律移動できる状態ではありません。"],
  [/^waiting:/, "A stopped robot or a blocked lane is in the way. Clear it.", "停止中のロボットか障害物が通路をふさいでいます。取り除いてください。"],
  [/^order \d+ is \w+ already/, "That order has ended already.", "そのオーダーはすでに終了しています。"],
  [/boxes already/, "There are too many boxes. Take some away.", "箱が多すぎます。いくつか取り除いてください。"],
  [/robot is standing there/, "A robot is standing there. Drop the box further off.", "そこにはロボットがいます。離れた場所に置いてください。"],
];

let language = localStorage.getItem("language") ?? (navigator.language.startsWith("ja") ? "ja" : "en");
const column = () => (language === "ja" ? 1 : 0);

export const say = (key, ...values) => (WORDS[key]?.[column()] ?? key).replace(/\{(\d)\}/g, (_, i) => values[i]);

export function advise(message) {
  const [pattern, ...advice] = ADVICE.find(([each]) => each.test(message)) ?? [];
  return pattern ? advice[column()].replace("$1", () => message.match(pattern)[1]) : message;
}

export function translatePage() {
  document.documentElement.lang = language;
  for (const each of document.querySelectorAll("[data-text]")) each.textContent = say(each.dataset.text);
  for (const each of document.querySelectorAll("[data-label]")) each.ariaLabel = each.title = say(each.dataset.label);
}

export function switchLanguage() {
  language = language === "ja" ? "en" : "ja";
  localStorage.setItem("language", language);
  translatePage();
}
