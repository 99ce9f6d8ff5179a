package client;

import server.Bank;

class Shop {
    int limit() {
        return Bank.LIMIT;
    }

    void buy() {
        Bank.withdraw(1); // warning: class-not-shipped
        Bank.withdraw(2);
    }
}
