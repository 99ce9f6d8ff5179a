package slimes;

import lua.luanti.BlockModifier;
import lua.luanti.Core;
import lua.luanti.DecorationDefinition;
import lua.luanti.Drop;
import lua.luanti.Node;
import lua.luanti.NodeBox;
import lua.luanti.NodeDefinition;
import lua.luanti.Vector;

/** A carpet that grows on soil. Grazing leaves stubble, which grows back. */
final class Moss {
    static final String TUFT = "slimes:moss";
    private static final String STUBBLE = "slimes:stubble";

    private Moss() {
    }

    static void register() {
        NodeDefinition carpet = new NodeDefinition();
        carpet.drawType = NodeDefinition.DrawType.NODE_BOX;
        carpet.nodeBox = NodeBox.fixed(new double[] {-0.5, -0.5, -0.5, 0.5, -0.45, 0.5});
        carpet.paramType = NodeDefinition.ParamType.LIGHT;
        carpet.walkable = false;
        carpet.groups.set("dig_immediate", 3);

        carpet.description = "Stubble";
        carpet.tiles = new String[] {Textures.plain("#6b6b3a")};
        carpet.drop = "";
        Core.registerNode(STUBBLE, carpet);

        carpet.description = "Moss";
        carpet.tiles = new String[] {Textures.plain("#2f6b2f")};
        carpet.dropTable = new Drop(new Drop.Chance(1, TUFT), new Drop.Chance(10, Slimes.BALL));
        Core.registerNode(TUFT, carpet);

        DecorationDefinition patches = new DecorationDefinition();
        patches.type = DecorationDefinition.Type.SIMPLE;
        patches.placeOn = new String[] {"group:soil"};
        patches.decoration = new String[] {TUFT};
        patches.fillRatio = 0.01;
        Core.registerDecoration(patches);

        BlockModifier regrowth = new BlockModifier();
        regrowth.label = "Moss grows back";
        regrowth.nodeNames = new String[] {STUBBLE};
        regrowth.interval = 60;
        regrowth.chance = 2;
        regrowth.action = (position, node) -> Core.setNode(position, new Node(TUFT));
        Core.registerBlockModifier(regrowth);
    }

    /** Null if there is none in reach. */
    static Vector nearest(Vector position, int reach) {
        return Core.findNodeNear(position, reach, new String[] {TUFT}, true);
    }

    static void graze(Vector position) {
        Core.setNode(position, new Node(STUBBLE));
    }
}
