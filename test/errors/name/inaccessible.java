class Wallet {
    private int coins;
}

class Test {
    int coins = new Wallet().coins; // error: inaccessible
}
