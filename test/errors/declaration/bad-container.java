import java.lang.annotation.Repeatable;

@Repeatable(Tags.class) // error: bad-container
@interface Tag {}

@interface Tags {}
