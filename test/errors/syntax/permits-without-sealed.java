class Shape permits Circle {} // error: permits-without-sealed

final class Circle extends Shape {}
