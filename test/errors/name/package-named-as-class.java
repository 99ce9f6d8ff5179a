package java.util.List; // error: package-named-as-class

class Example {
}
