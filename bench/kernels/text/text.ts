const NAMES = ["goblin", "knight", "dragon", "rat", "necromancer"];
const WIDTH = 40;
const SPACE = 32;
const SMALL_I = 105;
const CAPITAL_A = 65;
const CAPITAL_Z = 90;

function write(page: number): string {
  const log: string[] = [];
  for (let i = 0; i < 100; i++) log.push(`${NAMES[i % 5]} hits ${NAMES[(i + page) % 5]} for #${(i * page) % 997} `);
  return log.join("");
}

function split(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  for (let end = text.indexOf(" "); end >= 0; end = text.indexOf(" ", start)) {
    words.push(text.substring(start, end));
    start = end + 1;
  }
  return words;
}

function wrap(words: string[]): string {
  const lines: string[] = [];
  let line = "";
  for (const word of words) {
    if (line === "") {
      line = word.toUpperCase();
    } else if (line.length + word.length < WIDTH) {
      line = `${line} ${word}`;
    } else {
      lines.push(line);
      line = word.toUpperCase();
    }
  }
  lines.push(line);
  return lines.join("\n");
}

function pixels(text: string): number {
  let width = 0;
  for (let i = 0; i < text.length; i++) {
    const letter = text.charCodeAt(i);
    width += letter === SPACE || letter === SMALL_I ? 3 : letter >= CAPITAL_A && letter <= CAPITAL_Z ? 8 : 6;
  }
  return width;
}

export function run(pages: number): number {
  let total = 0;
  for (let page = 0; page < pages; page++) {
    const words = split(write(page));
    for (const word of words) if (word.startsWith("#")) total += Number(word.substring(1));
    total += pixels(wrap(words));
  }
  return total;
}
