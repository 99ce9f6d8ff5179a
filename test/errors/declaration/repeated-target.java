import java.lang.annotation.*;

@Target({ElementType.FIELD, ElementType.FIELD}) // error: repeated-target
@interface Test {}
