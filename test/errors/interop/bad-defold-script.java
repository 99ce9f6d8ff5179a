import lua.defold.*;

class Door extends Script {
    @Property double width = 2;
    @Property double height = Math.random(); // error: bad-defold-script
}
