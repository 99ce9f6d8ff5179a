import api.*;

public class Farmer {
    public static void main(String[] args) {
        Animal cow = Farm.spawn("cow");
        System.out.println(Farm.version + " " + cow.toString_() + " " + Farm.spawn("hen", 2).clone().toString_());
        System.out.println(cow.getPos().y() + " " + cow.imitate("moo") + " " + cow.eat(1) + " " + cow.plus(cow));
        cow.set("weight", 2.5);
        System.out.println(cow.get("weight") + " " + cow.get("height"));
        Cell cell = new Cell();
        cell.x = 3;
        System.out.println(Farm.spawn(cell).toString_());
        Farm.ShowOptions options = new Farm.ShowOptions();
        options.loudVoice = true;
        System.out.println(Farm.show(Season.LATE_AUTUMN, options) + " " + Farm.show(new int[] {7}) + " " + Farm.show(""));
        Farm.eachDay((season, day) -> season + "/" + day, text -> System.out.println(text));
        System.out.println(Farm.sum(1, 2, 4) + " " + new Pen(5).size() + " " + new Pen(2, 3).size());
        System.out.println(Globals.rollDie(null) + " " + FarmWeather.isRaining() + " " + Barn.INSTANCE.count());
    }
}
