sealed interface Shape permits Circle {}

record Circle() implements Shape {}

record Square() implements Shape {} // error: not-permitted
