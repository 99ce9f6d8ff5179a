import java.util.HashMap.Entry; // error: non-canonical-import

class Test {}
