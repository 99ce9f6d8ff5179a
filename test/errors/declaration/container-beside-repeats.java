import java.lang.annotation.Repeatable;

class Example {
    @Repeatable(Tags.class)
    @interface Tag {
    }

    @interface Tags {
        Tag[] value();
    }

    @Tag
    @Tag
    @Tags({}) // error: container-beside-repeats
    int score;
}
