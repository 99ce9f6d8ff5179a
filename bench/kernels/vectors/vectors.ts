class Vec3 {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}

  plus(other: Vec3): Vec3 {
    return new Vec3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  minus(other: Vec3): Vec3 {
    return new Vec3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  times(factor: number): Vec3 {
    return new Vec3(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other: Vec3): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  cross(other: Vec3): Vec3 {
    const { x, y, z } = this;
    return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  normalized(): Vec3 {
    return this.times(1 / this.length());
  }
}

const UP = new Vec3(0, 1, 0);
const GRAVITY = new Vec3(0, -9.8, 0);

class Particle {
  constructor(
    public position: Vec3,
    public velocity: Vec3,
  ) {}

  step(target: Vec3, dt: number): void {
    const pull = target.minus(this.position).normalized();
    const force = pull.times(6).plus(pull.cross(UP)).plus(GRAVITY);
    this.velocity = this.velocity.plus(force.times(dt));
    this.position = this.position.plus(this.velocity.times(dt));
    if (this.position.y < 0 && this.velocity.y < 0) {
      this.velocity = this.velocity.minus(UP.times(1.8 * this.velocity.dot(UP)));
    }
  }
}

export function run(frames: number): number {
  const particles: Particle[] = [];
  for (let i = 0; i < 1000; i++)
    particles.push(new Particle(new Vec3(i % 37, 1 + (i % 11), i % 23), new Vec3(i % 3, 0, i % 5)));
  for (let frame = 0; frame < frames; frame++) {
    const target = new Vec3(frame % 40, 50.5, 10);
    for (const particle of particles) particle.step(target, 0.016);
  }
  let total = 0;
  for (const particle of particles) total += particle.position.length();
  return Math.floor(total * 100);
}
