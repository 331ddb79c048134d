// Everything that the page says, in English and Japanese.

import { ADVICE } from "./causes.js";

const WORDS = {
  otherLanguage: ["日本語", "English"],
  live: ["Live", "接続中"],
  notLive: ["No data", "データなし"],
  linkDown: ["The link is down. Check the network; the page reconnects by itself.", "通信が切れています。ネットワークを確認してください。自動で再接続します。"],
  staleFor: ["What you see is {0} s old.", "表示は {0} 秒前のものです。"],
  stopAll: ["Stop all", "全台停止"],
  goOn: ["Go on", "運転再開"],
  allStopped: ["All robots are stopped. Their orders are kept.", "全台停止中です。オーダーは保持されています。"],
  toolSend: ["Send", "移動"],
  toolCarry: ["Carry", "搬送"],
  toolHint: ["Pose hint", "位置ヒント"],
  toolBox: ["Box", "箱"],
  sendAdvice: ["Tap a place or a point to send the selected robot.", "地点または床をタップすると、選択中のロボットを移動できます。"],
  carryAdvice: ["Tap the place of the load, and then where it is to go.", "荷物のある地点、次に搬送先の地点をタップしてください。"],
  dropAdvice: ["From {0}. Now tap where it is to go.", "{0} から。搬送先の地点をタップしてください。"],
  carryOffer: ["Carry a load from {0} to {1}?", "{0} から {1} へ搬送しますか？"],
  carry: ["Carry", "搬送する"],
  hintAdvice: ["Press where the robot is, and drag the way it faces. Or tap the place that it is at.", "ロボットの位置を押し、向いている方向へドラッグしてください。地点のタップでも指定できます。"],
  hintOffer: ["Is robot {0} at {1}?", "ロボット {0} は {1} にいますか？"],
  giveHint: ["Give the hint", "ヒントを与える"],
  insist: ["Insist on the hint", "ヒントを強制する"],
  disagreeing: ["Not as drawn, and left out: {0}. Survey again.", "図面と一致しないため除外中: {0}。再測量してください。"],
  boxAdvice: ["Tap the floor to drop a box. Tap a box to take it away.", "床をタップすると箱を置き、箱をタップすると取り除きます。"],
  zoomIn: ["Zoom in", "拡大"],
  zoomOut: ["Zoom out", "縮小"],
  fit: ["Fit", "全体"],
  follow: ["Follow", "追従"],
  find: ["Find a place", "地点を検索"],
  more: ["and {0} more", "ほか {0} 件"],
  noMatch: ["No place has such a code.", "該当する地点はありません。"],
  history: ["History", "履歴"],
  everything: ["Everything", "すべて"],
  troubles: ["Stops and faults", "停止と異常"],
  thisRobot: ["The selected robot", "選択中のロボット"],
  older: ["Older", "さらに前"],
  fleet: ["The fleet", "全体"],
  recording: ["Download the recording", "記録をダウンロード"],
  offer: ["Send robot {0} to {1}?", "ロボット {0} を {1} へ移動しますか？"],
  send: ["Send", "移動する"],
  dismiss: ["No", "やめる"],
  robots: ["Robots", "ロボット"],
  robot: ["Robot {0}", "ロボット {0}"],
  battery: ["Battery", "バッテリー"],
  noPose: ["No pose yet", "位置は未確定"],
  release: ["Release fault", "異常停止を解除"],
  takeOut: ["Take out of the fleet", "運用から外す"],
  putBack: ["Put back", "運用に戻す"],
  confirmTakeOut: [
    "Take robot {0} out? While it is silent, others will drive over where it stood, so move it off their ways.",
    "ロボット {0} を運用から外しますか？応答がない間、他のロボットはその位置を通行します。通路から移動させてください。",
  ],
  loaded: ["Loaded", "積載中"],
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
  pick: ["pick", "積込"],
  drop: ["drop", "荷降ろし"],
  wait: ["wait", "待機"],
  priority: ["priority {0}", "優先度 {0}"],
  isDone: ["It is done", "完了とする"],
  retry: ["Try again", "やり直す"],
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
  redirected: ["Redirected", "行き先変更"],
  stop_done: ["Stop done", "地点完了"],
  action_started: ["Action started", "作業開始"],
  taken_out: ["Taken out", "運用外"],
  put_back: ["Put back", "運用復帰"],
  waiting: ["Waiting", "待機"],
  all_stopped: ["All stopped", "全台停止"],
  all_went_on: ["All go on", "運転再開"],
  went_on: ["No longer blocked", "障害物停止の解除"],
  found: ["Pose found", "位置回復"],
  held: ["Held", "走行不可"],
  cleared: ["Well again", "復旧"],
  started: ["Started", "起動"],
  crashed: ["Component failed", "コンポーネント異常"],
  restarted: ["Restarted", "再起動"],
};

let language = localStorage.getItem("language") ?? (navigator.language.startsWith("ja") ? "ja" : "en");
const column = () => (language === "ja" ? 1 : 0);

export const spoken = () => language;
export const say = (key, ...values) => (WORDS[key]?.[column()] ?? key).replace(/\{(\d)\}/g, (_, i) => values[i]);

export function advise(cause, message) {
  const advice = ADVICE[cause] ?? WORDS[cause];
  return advice ? advice[column()].replace("{0}", () => message) : message;
}

export function translatePage() {
  document.documentElement.lang = language;
  for (const each of document.querySelectorAll("[data-text]")) each.textContent = say(each.dataset.text);
  for (const each of document.querySelectorAll("[data-label]")) each.ariaLabel = each.title = say(each.dataset.label);
  for (const each of document.querySelectorAll("input[data-label]")) each.placeholder = each.title;
}

export function switchLanguage() {
  language = language === "ja" ? "en" : "ja";
  localStorage.setItem("language", language);
  translatePage();
}
