package slimes;

import lua.luanti.Core;
import lua.luanti.ItemDefinition;
import lua.luanti.ItemStack;
import lua.luanti.ObjectRef;
import lua.luanti.PointedThing;
import lua.luanti.Recipe;

/** A Luanti mod with slimes that graze on moss, grow, and split when they are slain. */
public class Slimes {
    static final String BALL = "slimes:ball";
    private static final String EGG = "slimes:egg";

    public static void main(String[] args) {
        Moss.register();
        Slime.register();
        Scoreboard.register();

        ItemDefinition ball = new ItemDefinition();
        ball.description = "Slime ball";
        ball.inventoryImage = Textures.plain("#7fd860");
        ball.onUse = Core.itemEat(2);
        Core.registerCraftItem(BALL, ball);

        ItemDefinition egg = new ItemDefinition();
        egg.description = "Slime egg";
        egg.inventoryImage = Textures.plain("#d8f0c0");
        egg.onPlace = Slimes::hatch;
        Core.registerCraftItem(EGG, egg);
        Core.registerCraft(Recipe.shapeless(EGG, BALL, Moss.TUFT));
    }

    private static ItemStack hatch(ItemStack eggs, ObjectRef user, PointedThing target) {
        Slime.spawn(target.above, Size.SMALL);
        eggs.takeItem();
        return eggs;
    }
}
