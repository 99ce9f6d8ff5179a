package java.util;

class ArrayList {} // error: reserved-class
