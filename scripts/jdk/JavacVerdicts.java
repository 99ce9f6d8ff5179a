import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles each Java file under a folder on its own, up to the stage that the second argument names. For each it prints
 * a line of tab-separated fields: the path, then {@code line:code} for each error.
 */
public class JavacVerdicts {
    public static void main(String[] args) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> options = List.of("-proc:none", "-XDshould-stop.ifNoError=" + args[1], "-classpath", args[0]);
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
                Stream<Path> paths = Files.walk(Path.of(args[0]))) {
            for (Path path : paths.filter(one -> one.toString().endsWith(".java")).sorted().toList()) {
                DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
                compiler.getTask(null, files, found, options, null, files.getJavaFileObjects(path)).call();
                String errors = found.getDiagnostics().stream()
                        .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
                        .map(one -> "\t" + one.getLineNumber() + ":" + one.getCode())
                        .collect(Collectors.joining());
                System.out.println(path + errors);
            }
        }
    }
}
