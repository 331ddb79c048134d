// The site's places, gathered by where they are: the levels of a bay are on one spot.

const LABEL = { letter: 7.5, height: 40, longest: 160 }; // pixels, with its dot
const FEW = 20; // More names of one kind than that are given more air, so that the racks stay visible.
const AIR = { x: 50, y: 14 };
const CELL = 64; // pixels

const plain = (text) => text.normalize("NFKC").toLowerCase();
const bare = (text) => plain(text).replace(/[^\p{L}\p{N}]/gu, "");
const unpadded = (text) => plain(text).replace(/[^\p{L}\p{N}]+/gu, "-").replace(/(^|\D)0+(?=\d)/g, "$1");
const FORMS = [plain, unpadded, bare, (text) => bare(unpadded(text))]; // the less is left of a code, the less it counts
const inOrder = new Intl.Collator(undefined, { numeric: true }).compare;
export const labelOf = ({ names }) => (names.length > 1 ? `${names[0]} +${names.length - 1}` : names[0]);

export class Spots {
  constructor(places) {
    const byPosition = new Map();
    const counts = new Map();
    const kindOf = (name) => name.replace(/\d/g, "0");
    this.byName = new Map();
    this.entries = Object.keys(places).sort(inOrder).map((name) => ({ name, forms: FORMS.map((form) => form(name)) }));
    for (const { name } of this.entries) {
      const { x, y } = places[name];
      const key = `${Math.round(50 * x)},${Math.round(50 * y)}`;
      if (!byPosition.has(key)) byPosition.set(key, { x, y, names: [] });
      this.byName.set(name, byPosition.get(key));
      this.byName.get(name).names.push(name);
      counts.set(kindOf(name), (counts.get(kindOf(name)) ?? 0) + 1);
    }
    // Names that are one of a kind, such as a dock's, are the last to lose their labels.
    this.all = [...byPosition.values()].map((spot) => Object.assign(spot, { alike: counts.get(kindOf(spot.names[0])) }));
    this.all.sort((a, b) => a.alike - b.alike);
  }

  within({ x0, x1, y0, y1 }, spots = this.all) {
    return spots.filter(({ x, y }) => x > x0 && x < x1 && y > y0 && y < y1);
  }

  nearest(point, reach) {
    let found = null;
    for (const spot of this.all) {
      const distance = Math.hypot(spot.x - point.x, spot.y - point.y);
      if (distance < reach) [found, reach] = [spot, distance];
    }
    return found;
  }

  // Those whose labels have room. It depends on the scale alone, so that none flickers in panning.
  labelled(scale) {
    if (this.thinned?.scale === scale) return this.thinned.spots;
    const taken = new Map();
    const spots = this.all.filter((spot) => {
      const air = spot.alike > FEW ? AIR : { x: 4, y: 0 };
      const own = { x: spot.x * scale, y: spot.y * scale, half: Math.min(labelOf(spot).length * LABEL.letter, LABEL.longest) / 2 };
      const touches = (other) => Math.abs(other.x - own.x) < other.half + own.half + air.x && Math.abs(other.y - own.y) < LABEL.height + air.y;
      const [column, row] = [Math.floor(own.x / (4 * CELL)), Math.floor(own.y / CELL)];
      for (const i of [-1, 0, 1]) for (const k of [-1, 0, 1]) if (taken.get(`${column + i},${row + k}`)?.some(touches)) return false;
      taken.set(`${column},${row}`, [...(taken.get(`${column},${row}`) ?? []), own]);
      return true;
    });
    this.thinned = { scale, spots };
    return spots;
  }

  // `7-3-1`, `07031` and `07 03` all find `07-03-1`. Whole names come first, then those that begin so.
  find(text) {
    const typed = FORMS.map((form) => form(text.trim()));
    const tests = [(form, part) => form === part, (form, part) => form.startsWith(part), (form, part) => form.includes(part)];
    const ranked = tests.flatMap((test) => typed.map((part, i) => (part ? this.entries.filter(({ forms }) => test(forms[i], part)) : [])));
    return [...new Set(ranked.flat())].map(({ name }) => name);
  }
}
