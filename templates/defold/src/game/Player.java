package game;

import lua.defold.Go;
import lua.defold.Hash;
import lua.defold.Input;
import lua.defold.Msg;
import lua.defold.Property;
import lua.defold.Script;
import lua.defold.Vector3;

/** Follows the arrow keys. The build turns it into out/game/Player.script, which main/player.go names. */
public class Player extends Script {
    /** In pixels a second. The editor can change it for each game object. */
    @Property double speed = 240;

    private Vector3 direction = new Vector3();

    @Override
    protected void init() {
        Msg.post(".", "acquire_input_focus");
    }

    @Override
    protected boolean onInput(Hash action, Input input) {
        if (action == Hash.of("left")) {
            direction.x -= input.value;
        } else if (action == Hash.of("right")) {
            direction.x += input.value;
        } else if (action == Hash.of("down")) {
            direction.y -= input.value;
        } else if (action == Hash.of("up")) {
            direction.y += input.value;
        }
        return false;
    }

    @Override
    protected void update(double dt) {
        if (direction.lengthSquared() > 0) {
            Go.setPosition(Go.getPosition().plus(direction.normalize().times(speed * dt)));
            Msg.post("/hud#gui", Hud.MOVED, new Hud.Moved(speed * dt));
            direction = new Vector3();
        }
    }
}
