package lua.luanti;

import lua.Name;
import lua.Plain;

/** A tree that grows by the rules of an L-system. */
@Plain
public class TreeDefinition {
    public enum Trunk {
        @Name("single") SINGLE,
        @Name("double") DOUBLE,
        @Name("crossed") CROSSED
    }

    public String axiom;
    @Name("rules_a") public String rulesA;
    @Name("rules_b") public String rulesB;
    @Name("rules_c") public String rulesC;
    @Name("rules_d") public String rulesD;
    public String trunk;
    public String leaves;
    public String leaves2;
    public String fruit;
    @Name("leaves2_chance") public int leaves2Chance;
    @Name("fruit_chance") public int fruitChance;
    public int angle;
    public int iterations;
    @Name("random_level") public int randomLevel;
    public int seed;
    @Name("trunk_type") public Trunk trunkType;
    @Name("thin_branches") public boolean thinBranches;
}
