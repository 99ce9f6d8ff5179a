sealed interface Shape {}

class Circle implements Shape {} // error: open-subclass-of-sealed
