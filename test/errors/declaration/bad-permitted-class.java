sealed interface Test permits Other {} // error: bad-permitted-class

final class Other {}
