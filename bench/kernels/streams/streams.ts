const TEAMS = ["red", "green", "blue", "gold"];

interface Unit {
  id: number;
  team: string;
  level: number;
  power: number;
}

export function run(turns: number): number {
  const units: Unit[] = [];
  for (let id = 0; id < 500; id++)
    units.push({ id, team: TEAMS[id % 4], level: (id * 7) % 20, power: (id * 131) % 503 });
  let total = 0;
  for (let turn = 0; turn < turns; turn++) {
    const level = turn % 20;
    total += units.filter((unit) => unit.level >= level).reduce((sum, unit) => sum + unit.power, 0);

    const leaders = units
      .filter((unit) => unit.level === level)
      .sort((a, b) => b.power - a.power)
      .slice(0, 5);
    total += leaders[4].id;

    const levels = new Map<string, number>();
    units.forEach((unit) => levels.set(unit.team, (levels.get(unit.team) ?? 0) + unit.level));
    total += levels.get(TEAMS[turn % 4]) ?? 0;

    const modifiers: ((power: number) => number)[] = [
      (power) => power + level,
      (power) => power * 2,
      (power) => Math.min(power, 700),
    ];
    for (const unit of units) {
      let { power } = unit;
      for (const modifier of modifiers) power = modifier(power);
      total += power % 3;
    }
  }
  return total;
}
