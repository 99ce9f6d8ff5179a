public class Main {
    public static void main(String[] args) {
        try (var boss = new Boss()) {
            for (int round = 0; round < Scores.TOP; round++) {
                boss.act();
                System.out.println(boss.health() + boss.size + Rules.limit() * 1000000);
            }
            boss.growl();
        }
        var book = new Book();
        book.learn(Rules.LIVES);
        book.spells.add(power -> power * 2);
        System.out.println(Rules.describe(book.total()) + Scores.wait("text"));
        if (book.anything() instanceof Point(int left, int top)) {
            System.out.println(left - top);
        }
        int mood = switch (book.mood()) {
            case CALM -> 1;
            case ANGRY -> 2;
        };
        Object[] things = { book, mood };
        things[0] = "text";
        try {
            System.out.println(100 / Rules.level);
        } catch (ArithmeticException failure) {
            failure.printStackTrace();
        }
    }
}
