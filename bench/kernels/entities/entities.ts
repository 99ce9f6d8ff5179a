const enum Mood {
  Idle,
  Chasing,
  Fleeing,
}

abstract class Entity {
  health = 100;

  constructor(public x: number) {}

  move(distance: number): void {
    this.x = Math.max(0, Math.min(500, this.x + distance));
  }

  hurt(damage: number): void {
    this.health -= damage;
    if (this.health <= 0) this.health = 100;
  }

  abstract update(target: Entity, dt: number): void;
}

class Walker extends Entity {
  private mood = Mood.Idle;

  speed(): number {
    return 20;
  }

  update(target: Entity, dt: number): void {
    const gap = target.x - this.x;
    switch (this.mood) {
      case Mood.Idle:
        if (Math.abs(gap) < 200) this.mood = Mood.Chasing;
        break;
      case Mood.Chasing:
        this.move(gap > 0 ? this.speed() * dt : -this.speed() * dt);
        if (Math.abs(gap) < 30) target.hurt(3);
        if (this.health < 30) this.mood = Mood.Fleeing;
        break;
      case Mood.Fleeing:
        this.move(gap > 0 ? -this.speed() * dt : this.speed() * dt);
        if (this.health >= 30) this.mood = Mood.Idle;
        break;
    }
  }
}

class Knight extends Walker {
  override speed(): number {
    return 12;
  }

  override hurt(damage: number): void {
    super.hurt(damage - 2);
  }
}

class Turret extends Entity {
  private cooldown = 0;

  update(target: Entity): void {
    if (this.cooldown > 0) {
      this.cooldown--;
    } else if (target instanceof Walker) {
      target.hurt(11);
      this.cooldown = 5;
    }
  }
}

export function run(frames: number): number {
  const entities: Entity[] = [];
  for (let i = 0; i < 2000; i++) {
    const x = (i * 37) % 500;
    entities.push(i % 7 < 3 ? new Walker(x) : i % 7 < 5 ? new Knight(x) : new Turret(x));
  }
  for (let frame = 0; frame < frames; frame++) {
    let target = entities[frame % entities.length];
    for (const entity of entities) {
      entity.update(target, 0.125);
      target = entity;
    }
  }
  let total = 0;
  for (const entity of entities) total += entity.health + Math.floor(entity.x);
  return total;
}
