import java.util.List; // error: import-clash

class List {}
