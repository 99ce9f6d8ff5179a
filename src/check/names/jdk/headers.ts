// Written by scripts/jdk/WriteJdkNames.java. Do not edit.

/** Each class by its binary name, with its header less the name. */
export const jdkHeaders = `
#java.io.BufferedInputStream class extends FilterInputStream #java.io.BufferedOutputStream class extends FilterOutputStream #java.io.BufferedReader
class extends Reader #java.io.BufferedWriter class extends Writer #java.io.ByteArrayInputStream class extends InputStream
#java.io.ByteArrayOutputStream class extends OutputStream #java.io.CharArrayReader class extends Reader #java.io.CharArrayWriter class extends Writer
#java.io.CharConversionException class extends IOException #java.io.Closeable interface extends AutoCloseable #java.io.Console class implements
Flushable #java.io.DataInput interface #java.io.DataInputStream class extends FilterInputStream implements DataInput #java.io.DataOutput interface
#java.io.DataOutputStream class extends FilterOutputStream implements DataOutput #java.io.EOFException class extends IOException
#java.io.Externalizable interface extends Serializable #java.io.File class implements Serializable, Comparable<File> #java.io.FileDescriptor class
#java.io.FileFilter interface #java.io.FileInputStream class extends InputStream #java.io.FileNotFoundException class extends IOException
#java.io.FileOutputStream class extends OutputStream #java.io.FilePermission class extends java.security.Permission implements Serializable
#java.io.FileReader class extends InputStreamReader #java.io.FileWriter class extends OutputStreamWriter #java.io.FilenameFilter interface
#java.io.FilterInputStream class extends InputStream #java.io.FilterOutputStream class extends OutputStream #java.io.FilterReader class extends Reader
#java.io.FilterWriter class extends Writer #java.io.Flushable interface #java.io.IOError class extends Error #java.io.IOException class extends
Exception #java.io.InputStream class implements Closeable #java.io.InputStreamReader class extends Reader #java.io.InterruptedIOException class
extends IOException #java.io.InvalidClassException class extends ObjectStreamException #java.io.InvalidObjectException class extends
ObjectStreamException #java.io.LineNumberInputStream class extends FilterInputStream #java.io.LineNumberReader class extends BufferedReader
#java.io.NotActiveException class extends ObjectStreamException #java.io.NotSerializableException class extends ObjectStreamException
#java.io.ObjectInput interface extends DataInput, AutoCloseable #java.io.ObjectInputFilter interface #java.io.ObjectInputFilter$Config class
#java.io.ObjectInputFilter$FilterInfo interface #java.io.ObjectInputFilter$Status class extends Enum<ObjectInputFilter.Status>
#java.io.ObjectInputStream class extends InputStream implements ObjectInput, ObjectStreamConstants #java.io.ObjectInputStream$GetField class
#java.io.ObjectInputValidation interface #java.io.ObjectOutput interface extends DataOutput, AutoCloseable #java.io.ObjectOutputStream class extends
OutputStream implements ObjectOutput, ObjectStreamConstants #java.io.ObjectOutputStream$PutField class #java.io.ObjectStreamClass class implements
Serializable #java.io.ObjectStreamConstants interface #java.io.ObjectStreamException class extends IOException #java.io.ObjectStreamField class
implements Comparable<Object> #java.io.OptionalDataException class extends ObjectStreamException #java.io.OutputStream class implements Closeable,
Flushable #java.io.OutputStreamWriter class extends Writer #java.io.PipedInputStream class extends InputStream #java.io.PipedOutputStream class
extends OutputStream #java.io.PipedReader class extends Reader #java.io.PipedWriter class extends Writer #java.io.PrintStream class extends
FilterOutputStream implements Appendable, Closeable #java.io.PrintWriter class extends Writer #java.io.PushbackInputStream class extends
FilterInputStream #java.io.PushbackReader class extends FilterReader #java.io.RandomAccessFile class implements DataOutput, DataInput, Closeable
#java.io.Reader class implements Readable, Closeable #java.io.SequenceInputStream class extends InputStream #java.io.Serial interface extends
java.lang.annotation.Annotation #java.io.Serializable interface #java.io.SerializablePermission class extends java.security.BasicPermission
#java.io.StreamCorruptedException class extends ObjectStreamException #java.io.StreamTokenizer class #java.io.StringBufferInputStream class extends
InputStream #java.io.StringReader class extends Reader #java.io.StringWriter class extends Writer #java.io.SyncFailedException class extends
IOException #java.io.UTFDataFormatException class extends IOException #java.io.UncheckedIOException class extends RuntimeException
#java.io.UnsupportedEncodingException class extends IOException #java.io.WriteAbortedException class extends ObjectStreamException #java.io.Writer
class implements Appendable, Closeable, Flushable #java.lang.AbstractMethodError class extends IncompatibleClassChangeError #java.lang.Appendable
interface #java.lang.ArithmeticException class extends RuntimeException #java.lang.ArrayIndexOutOfBoundsException class extends
IndexOutOfBoundsException #java.lang.ArrayStoreException class extends RuntimeException #java.lang.AssertionError class extends Error
#java.lang.AutoCloseable interface #java.lang.Boolean class implements java.io.Serializable, Comparable<Boolean>, java.lang.constant.Constable
#java.lang.BootstrapMethodError class extends LinkageError #java.lang.Byte class extends Number implements Comparable<Byte>,
java.lang.constant.Constable #java.lang.CharSequence interface #java.lang.Character class implements java.io.Serializable, Comparable<Character>,
java.lang.constant.Constable #java.lang.Character$Subset class #java.lang.Character$UnicodeBlock class extends Character.Subset
#java.lang.Character$UnicodeScript class extends Enum<Character.UnicodeScript> #java.lang.Class class<T> implements java.io.Serializable,
java.lang.reflect.GenericDeclaration, java.lang.reflect.Type, java.lang.reflect.AnnotatedElement, java.lang.invoke.TypeDescriptor.OfField<Class<?>>,
java.lang.constant.Constable #java.lang.ClassCastException class extends RuntimeException #java.lang.ClassCircularityError class extends LinkageError
#java.lang.ClassFormatError class extends LinkageError #java.lang.ClassLoader class #java.lang.ClassNotFoundException class extends
ReflectiveOperationException #java.lang.ClassValue class<T> #java.lang.CloneNotSupportedException class extends Exception #java.lang.Cloneable
interface #java.lang.Comparable interface<T> #java.lang.Deprecated interface extends java.lang.annotation.Annotation #java.lang.Double class extends
Number implements Comparable<Double>, java.lang.constant.Constable, java.lang.constant.ConstantDesc #java.lang.Enum class<E> implements
java.lang.constant.Constable, Comparable<E>, java.io.Serializable #java.lang.Enum$EnumDesc class<E> extends java.lang.constant.DynamicConstantDesc<E>
#java.lang.EnumConstantNotPresentException class extends RuntimeException #java.lang.Error class extends Throwable #java.lang.Exception class extends
Throwable #java.lang.ExceptionInInitializerError class extends LinkageError #java.lang.Float class extends Number implements Comparable<Float>,
java.lang.constant.Constable, java.lang.constant.ConstantDesc #java.lang.FunctionalInterface interface extends java.lang.annotation.Annotation
#java.lang.IO class #java.lang.IllegalAccessError class extends IncompatibleClassChangeError #java.lang.IllegalAccessException class extends
ReflectiveOperationException #java.lang.IllegalArgumentException class extends RuntimeException #java.lang.IllegalCallerException class extends
RuntimeException #java.lang.IllegalMonitorStateException class extends RuntimeException #java.lang.IllegalStateException class extends
RuntimeException #java.lang.IllegalThreadStateException class extends IllegalArgumentException #java.lang.IncompatibleClassChangeError class extends
LinkageError #java.lang.IndexOutOfBoundsException class extends RuntimeException #java.lang.InheritableThreadLocal class<T> extends ThreadLocal<T>
#java.lang.InstantiationError class extends IncompatibleClassChangeError #java.lang.InstantiationException class extends ReflectiveOperationException
#java.lang.Integer class extends Number implements Comparable<Integer>, java.lang.constant.Constable, java.lang.constant.ConstantDesc
#java.lang.InternalError class extends VirtualMachineError #java.lang.InterruptedException class extends Exception #java.lang.Iterable interface<T>
#java.lang.LayerInstantiationException class extends RuntimeException #java.lang.LinkageError class extends Error #java.lang.Long class extends Number
implements Comparable<Long>, java.lang.constant.Constable, java.lang.constant.ConstantDesc #java.lang.MatchException class extends RuntimeException
#java.lang.Math class #java.lang.Module class implements java.lang.reflect.AnnotatedElement #java.lang.ModuleLayer class
#java.lang.ModuleLayer$Controller class #java.lang.NegativeArraySizeException class extends RuntimeException #java.lang.NoClassDefFoundError class
extends LinkageError #java.lang.NoSuchFieldError class extends IncompatibleClassChangeError #java.lang.NoSuchFieldException class extends
ReflectiveOperationException #java.lang.NoSuchMethodError class extends IncompatibleClassChangeError #java.lang.NoSuchMethodException class extends
ReflectiveOperationException #java.lang.NullPointerException class extends RuntimeException #java.lang.Number class implements java.io.Serializable
#java.lang.NumberFormatException class extends IllegalArgumentException #java.lang.Object class #java.lang.OutOfMemoryError class extends
VirtualMachineError #java.lang.Override interface extends java.lang.annotation.Annotation #java.lang.Package class implements
java.lang.reflect.AnnotatedElement #java.lang.Process class #java.lang.ProcessBuilder class #java.lang.ProcessBuilder$Redirect class
#java.lang.ProcessBuilder$Redirect$Type class extends Enum<ProcessBuilder.Redirect.Type> #java.lang.ProcessHandle interface extends
Comparable<ProcessHandle> #java.lang.ProcessHandle$Info interface #java.lang.Readable interface #java.lang.Record class
#java.lang.ReflectiveOperationException class extends Exception #java.lang.Runnable interface #java.lang.Runtime class #java.lang.Runtime$Version
class implements Comparable<Runtime.Version> #java.lang.RuntimeException class extends Exception #java.lang.RuntimePermission class extends
java.security.BasicPermission #java.lang.SafeVarargs interface extends java.lang.annotation.Annotation #java.lang.ScopedValue class<T>
#java.lang.ScopedValue$CallableOp interface<T,X> #java.lang.ScopedValue$Carrier class #java.lang.SecurityException class extends RuntimeException
#java.lang.SecurityManager class #java.lang.Short class extends Number implements Comparable<Short>, java.lang.constant.Constable
#java.lang.StableValue interface<T> #java.lang.StackOverflowError class extends VirtualMachineError #java.lang.StackTraceElement class implements
java.io.Serializable #java.lang.StackWalker class #java.lang.StackWalker$Option class extends Enum<StackWalker.Option>
#java.lang.StackWalker$StackFrame interface #java.lang.StrictMath class #java.lang.String class implements java.io.Serializable, Comparable<String>,
CharSequence, java.lang.constant.Constable, java.lang.constant.ConstantDesc #java.lang.StringBuffer class implements Appendable, CharSequence,
java.io.Serializable, Comparable<StringBuffer> #java.lang.StringBuilder class implements Appendable, CharSequence, java.io.Serializable,
Comparable<StringBuilder> #java.lang.StringIndexOutOfBoundsException class extends IndexOutOfBoundsException #java.lang.SuppressWarnings interface
extends java.lang.annotation.Annotation #java.lang.System class #java.lang.System$Logger interface #java.lang.System$Logger$Level class extends
Enum<System.Logger.Level> #java.lang.System$LoggerFinder class #java.lang.Thread class implements Runnable #java.lang.Thread$Builder interface
#java.lang.Thread$Builder$OfPlatform interface extends Thread.Builder #java.lang.Thread$Builder$OfVirtual interface extends Thread.Builder
#java.lang.Thread$State class extends Enum<Thread.State> #java.lang.Thread$UncaughtExceptionHandler interface #java.lang.ThreadDeath class extends
Error #java.lang.ThreadGroup class implements Thread.UncaughtExceptionHandler #java.lang.ThreadLocal class<T> #java.lang.Throwable class implements
java.io.Serializable #java.lang.TypeNotPresentException class extends RuntimeException #java.lang.UnknownError class extends VirtualMachineError
#java.lang.UnsatisfiedLinkError class extends LinkageError #java.lang.UnsupportedClassVersionError class extends ClassFormatError
#java.lang.UnsupportedOperationException class extends RuntimeException #java.lang.VerifyError class extends LinkageError
#java.lang.VirtualMachineError class extends Error #java.lang.Void class #java.lang.WrongThreadException class extends RuntimeException
#java.lang.annotation.Annotation interface #java.lang.annotation.AnnotationFormatError class extends Error
#java.lang.annotation.AnnotationTypeMismatchException class extends RuntimeException #java.lang.annotation.Documented interface extends Annotation
#java.lang.annotation.ElementType class extends Enum<ElementType> #java.lang.annotation.IncompleteAnnotationException class extends RuntimeException
#java.lang.annotation.Inherited interface extends Annotation #java.lang.annotation.Native interface extends Annotation
#java.lang.annotation.Repeatable interface extends Annotation #java.lang.annotation.Retention interface extends Annotation
#java.lang.annotation.RetentionPolicy class extends Enum<RetentionPolicy> #java.lang.annotation.Target interface extends Annotation
#java.lang.constant.ClassDesc interface extends ConstantDesc, java.lang.invoke.TypeDescriptor.OfField<ClassDesc> #java.lang.constant.Constable
interface #java.lang.constant.ConstantDesc interface #java.lang.constant.ConstantDescs class #java.lang.constant.DirectMethodHandleDesc interface
extends MethodHandleDesc #java.lang.constant.DirectMethodHandleDesc$Kind class extends Enum<DirectMethodHandleDesc.Kind>
#java.lang.constant.DynamicCallSiteDesc class #java.lang.constant.DynamicConstantDesc class<T> implements ConstantDesc
#java.lang.constant.MethodHandleDesc interface extends ConstantDesc #java.lang.constant.MethodTypeDesc interface extends ConstantDesc,
java.lang.invoke.TypeDescriptor.OfMethod<ClassDesc,MethodTypeDesc> #java.lang.constant.ModuleDesc interface #java.lang.constant.PackageDesc interface
#java.lang.invoke.CallSite class #java.lang.invoke.ConstantBootstraps class #java.lang.invoke.ConstantCallSite class extends CallSite
#java.lang.invoke.LambdaConversionException class extends Exception #java.lang.invoke.LambdaMetafactory class #java.lang.invoke.MethodHandle class
implements java.lang.constant.Constable #java.lang.invoke.MethodHandleInfo interface #java.lang.invoke.MethodHandleProxies class
#java.lang.invoke.MethodHandles class #java.lang.invoke.MethodHandles$Lookup class #java.lang.invoke.MethodHandles$Lookup$ClassOption class extends
Enum<MethodHandles.Lookup.ClassOption> #java.lang.invoke.MethodType class implements java.lang.constant.Constable,
TypeDescriptor.OfMethod<Class<?>,MethodType>, java.io.Serializable #java.lang.invoke.MutableCallSite class extends CallSite
#java.lang.invoke.SerializedLambda class implements java.io.Serializable #java.lang.invoke.StringConcatException class extends Exception
#java.lang.invoke.StringConcatFactory class #java.lang.invoke.SwitchPoint class #java.lang.invoke.TypeDescriptor interface
#java.lang.invoke.TypeDescriptor$OfField interface<F> extends TypeDescriptor #java.lang.invoke.TypeDescriptor$OfMethod interface<F,M> extends
TypeDescriptor #java.lang.invoke.VarHandle class implements java.lang.constant.Constable #java.lang.invoke.VarHandle$AccessMode class extends
Enum<VarHandle.AccessMode> #java.lang.invoke.VarHandle$VarHandleDesc class extends java.lang.constant.DynamicConstantDesc<VarHandle>
#java.lang.invoke.VolatileCallSite class extends CallSite #java.lang.invoke.WrongMethodTypeException class extends RuntimeException
#java.lang.ref.Cleaner class #java.lang.ref.Cleaner$Cleanable interface #java.lang.ref.PhantomReference class<T> extends Reference<T>
#java.lang.ref.Reference class<T> #java.lang.ref.ReferenceQueue class<T> #java.lang.ref.SoftReference class<T> extends Reference<T>
#java.lang.ref.WeakReference class<T> extends Reference<T> #java.lang.reflect.AccessFlag class extends Enum<AccessFlag>
#java.lang.reflect.AccessFlag$Location class extends Enum<AccessFlag.Location> #java.lang.reflect.AccessibleObject class implements AnnotatedElement
#java.lang.reflect.AnnotatedArrayType interface extends AnnotatedType #java.lang.reflect.AnnotatedElement interface
#java.lang.reflect.AnnotatedParameterizedType interface extends AnnotatedType #java.lang.reflect.AnnotatedType interface extends AnnotatedElement
#java.lang.reflect.AnnotatedTypeVariable interface extends AnnotatedType #java.lang.reflect.AnnotatedWildcardType interface extends AnnotatedType
#java.lang.reflect.Array class #java.lang.reflect.ClassFileFormatVersion class extends Enum<ClassFileFormatVersion> #java.lang.reflect.Constructor
class<T> extends Executable #java.lang.reflect.Executable class extends AccessibleObject implements Member, GenericDeclaration
#java.lang.reflect.Field class extends AccessibleObject implements Member #java.lang.reflect.GenericArrayType interface extends Type
#java.lang.reflect.GenericDeclaration interface extends AnnotatedElement #java.lang.reflect.GenericSignatureFormatError class extends ClassFormatError
#java.lang.reflect.InaccessibleObjectException class extends RuntimeException #java.lang.reflect.InvocationHandler interface
#java.lang.reflect.InvocationTargetException class extends ReflectiveOperationException #java.lang.reflect.MalformedParameterizedTypeException class
extends RuntimeException #java.lang.reflect.MalformedParametersException class extends RuntimeException #java.lang.reflect.Member interface
#java.lang.reflect.Method class extends Executable #java.lang.reflect.Modifier class #java.lang.reflect.Parameter class implements AnnotatedElement
#java.lang.reflect.ParameterizedType interface extends Type #java.lang.reflect.Proxy class implements java.io.Serializable
#java.lang.reflect.RecordComponent class implements AnnotatedElement #java.lang.reflect.ReflectPermission class extends java.security.BasicPermission
#java.lang.reflect.Type interface #java.lang.reflect.TypeVariable interface<D> extends Type, AnnotatedElement
#java.lang.reflect.UndeclaredThrowableException class extends RuntimeException #java.lang.reflect.WildcardType interface extends Type
#java.math.BigDecimal class extends Number implements Comparable<BigDecimal> #java.math.BigInteger class extends Number implements
Comparable<BigInteger> #java.math.MathContext class implements java.io.Serializable #java.math.RoundingMode class extends Enum<RoundingMode>
#java.net.Authenticator class #java.net.Authenticator$RequestorType class extends Enum<Authenticator.RequestorType> #java.net.BindException class
extends SocketException #java.net.CacheRequest class #java.net.CacheResponse class #java.net.ConnectException class extends SocketException
#java.net.ContentHandler class #java.net.ContentHandlerFactory interface #java.net.CookieHandler class #java.net.CookieManager class extends
CookieHandler #java.net.CookiePolicy interface #java.net.CookieStore interface #java.net.DatagramPacket class #java.net.DatagramSocket class
implements java.io.Closeable #java.net.DatagramSocketImpl class implements SocketOptions #java.net.DatagramSocketImplFactory interface
#java.net.FileNameMap interface #java.net.HttpCookie class implements Cloneable #java.net.HttpRetryException class extends java.io.IOException
#java.net.HttpURLConnection class extends URLConnection #java.net.IDN class #java.net.Inet4Address class extends InetAddress #java.net.Inet6Address
class extends InetAddress #java.net.InetAddress class implements java.io.Serializable #java.net.InetSocketAddress class extends SocketAddress
#java.net.InterfaceAddress class #java.net.JarURLConnection class extends URLConnection #java.net.MalformedURLException class extends
java.io.IOException #java.net.MulticastSocket class extends DatagramSocket #java.net.NetPermission class extends java.security.BasicPermission
#java.net.NetworkInterface class #java.net.NoRouteToHostException class extends SocketException #java.net.PasswordAuthentication class
#java.net.PortUnreachableException class extends SocketException #java.net.ProtocolException class extends java.io.IOException
#java.net.ProtocolFamily interface #java.net.Proxy class #java.net.Proxy$Type class extends Enum<Proxy.Type> #java.net.ProxySelector class
#java.net.ResponseCache class #java.net.SecureCacheResponse class extends CacheResponse #java.net.ServerSocket class implements java.io.Closeable
#java.net.Socket class implements java.io.Closeable #java.net.SocketAddress class implements java.io.Serializable #java.net.SocketException class
extends java.io.IOException #java.net.SocketImpl class implements SocketOptions #java.net.SocketImplFactory interface #java.net.SocketOption
interface<T> #java.net.SocketOptions interface #java.net.SocketPermission class extends java.security.Permission implements java.io.Serializable
#java.net.SocketTimeoutException class extends java.io.InterruptedIOException #java.net.StandardProtocolFamily class extends
Enum<StandardProtocolFamily> implements ProtocolFamily #java.net.StandardSocketOptions class #java.net.URI class implements Comparable<URI>,
java.io.Serializable #java.net.URISyntaxException class extends Exception #java.net.URL class implements java.io.Serializable #java.net.URLClassLoader
class extends java.security.SecureClassLoader implements java.io.Closeable #java.net.URLConnection class #java.net.URLDecoder class
#java.net.URLEncoder class #java.net.URLPermission class extends java.security.Permission #java.net.URLStreamHandler class
#java.net.URLStreamHandlerFactory interface #java.net.UnixDomainSocketAddress class extends SocketAddress #java.net.UnknownHostException class extends
java.io.IOException #java.net.UnknownServiceException class extends java.io.IOException #java.nio.Buffer class #java.nio.BufferOverflowException class
extends RuntimeException #java.nio.BufferUnderflowException class extends RuntimeException #java.nio.ByteBuffer class extends Buffer implements
Comparable<ByteBuffer> #java.nio.ByteOrder class #java.nio.CharBuffer class extends Buffer implements Comparable<CharBuffer>, Appendable,
CharSequence, Readable #java.nio.DoubleBuffer class extends Buffer implements Comparable<DoubleBuffer> #java.nio.FloatBuffer class extends Buffer
implements Comparable<FloatBuffer> #java.nio.IntBuffer class extends Buffer implements Comparable<IntBuffer> #java.nio.InvalidMarkException class
extends IllegalStateException #java.nio.LongBuffer class extends Buffer implements Comparable<LongBuffer> #java.nio.MappedByteBuffer class extends
ByteBuffer #java.nio.ReadOnlyBufferException class extends UnsupportedOperationException #java.nio.ShortBuffer class extends Buffer implements
Comparable<ShortBuffer> #java.nio.channels.AcceptPendingException class extends IllegalStateException #java.nio.channels.AlreadyBoundException class
extends IllegalStateException #java.nio.channels.AlreadyConnectedException class extends IllegalStateException
#java.nio.channels.AsynchronousByteChannel interface extends AsynchronousChannel #java.nio.channels.AsynchronousChannel interface extends Channel
#java.nio.channels.AsynchronousChannelGroup class #java.nio.channels.AsynchronousCloseException class extends ClosedChannelException
#java.nio.channels.AsynchronousFileChannel class implements AsynchronousChannel #java.nio.channels.AsynchronousServerSocketChannel class implements
AsynchronousChannel, NetworkChannel #java.nio.channels.AsynchronousSocketChannel class implements AsynchronousByteChannel, NetworkChannel
#java.nio.channels.ByteChannel interface extends ReadableByteChannel, WritableByteChannel #java.nio.channels.CancelledKeyException class extends
IllegalStateException #java.nio.channels.Channel interface extends java.io.Closeable #java.nio.channels.Channels class
#java.nio.channels.ClosedByInterruptException class extends AsynchronousCloseException #java.nio.channels.ClosedChannelException class extends
java.io.IOException #java.nio.channels.ClosedSelectorException class extends IllegalStateException #java.nio.channels.CompletionHandler interface<V,A>
#java.nio.channels.ConnectionPendingException class extends IllegalStateException #java.nio.channels.DatagramChannel class extends
java.nio.channels.spi.AbstractSelectableChannel implements ByteChannel, ScatteringByteChannel, GatheringByteChannel, MulticastChannel
#java.nio.channels.FileChannel class extends java.nio.channels.spi.AbstractInterruptibleChannel implements SeekableByteChannel, GatheringByteChannel,
ScatteringByteChannel #java.nio.channels.FileChannel$MapMode class #java.nio.channels.FileLock class implements AutoCloseable
#java.nio.channels.FileLockInterruptionException class extends java.io.IOException #java.nio.channels.GatheringByteChannel interface extends
WritableByteChannel #java.nio.channels.IllegalBlockingModeException class extends IllegalStateException
#java.nio.channels.IllegalChannelGroupException class extends IllegalArgumentException #java.nio.channels.IllegalSelectorException class extends
IllegalArgumentException #java.nio.channels.InterruptedByTimeoutException class extends java.io.IOException #java.nio.channels.InterruptibleChannel
interface extends Channel #java.nio.channels.MembershipKey class #java.nio.channels.MulticastChannel interface extends NetworkChannel
#java.nio.channels.NetworkChannel interface extends Channel #java.nio.channels.NoConnectionPendingException class extends IllegalStateException
#java.nio.channels.NonReadableChannelException class extends IllegalStateException #java.nio.channels.NonWritableChannelException class extends
IllegalStateException #java.nio.channels.NotYetBoundException class extends IllegalStateException #java.nio.channels.NotYetConnectedException class
extends IllegalStateException #java.nio.channels.OverlappingFileLockException class extends IllegalStateException #java.nio.channels.Pipe class
#java.nio.channels.Pipe$SinkChannel class extends java.nio.channels.spi.AbstractSelectableChannel implements WritableByteChannel, GatheringByteChannel
#java.nio.channels.Pipe$SourceChannel class extends java.nio.channels.spi.AbstractSelectableChannel implements ReadableByteChannel,
ScatteringByteChannel #java.nio.channels.ReadPendingException class extends IllegalStateException #java.nio.channels.ReadableByteChannel interface
extends Channel #java.nio.channels.ScatteringByteChannel interface extends ReadableByteChannel #java.nio.channels.SeekableByteChannel interface
extends ByteChannel #java.nio.channels.SelectableChannel class extends java.nio.channels.spi.AbstractInterruptibleChannel implements Channel
#java.nio.channels.SelectionKey class #java.nio.channels.Selector class implements java.io.Closeable #java.nio.channels.ServerSocketChannel class
extends java.nio.channels.spi.AbstractSelectableChannel implements NetworkChannel #java.nio.channels.ShutdownChannelGroupException class extends
IllegalStateException #java.nio.channels.SocketChannel class extends java.nio.channels.spi.AbstractSelectableChannel implements ByteChannel,
ScatteringByteChannel, GatheringByteChannel, NetworkChannel #java.nio.channels.UnresolvedAddressException class extends IllegalArgumentException
#java.nio.channels.UnsupportedAddressTypeException class extends IllegalArgumentException #java.nio.channels.WritableByteChannel interface extends
Channel #java.nio.channels.WritePendingException class extends IllegalStateException #java.nio.charset.CharacterCodingException class extends
java.io.IOException #java.nio.charset.Charset class implements Comparable<Charset> #java.nio.charset.CharsetDecoder class
#java.nio.charset.CharsetEncoder class #java.nio.charset.CoderMalfunctionError class extends Error #java.nio.charset.CoderResult class
#java.nio.charset.CodingErrorAction class #java.nio.charset.IllegalCharsetNameException class extends IllegalArgumentException
#java.nio.charset.MalformedInputException class extends CharacterCodingException #java.nio.charset.StandardCharsets class
#java.nio.charset.UnmappableCharacterException class extends CharacterCodingException #java.nio.charset.UnsupportedCharsetException class extends
IllegalArgumentException #java.nio.file.AccessDeniedException class extends FileSystemException #java.nio.file.AccessMode class extends
Enum<AccessMode> #java.nio.file.AtomicMoveNotSupportedException class extends FileSystemException #java.nio.file.ClosedDirectoryStreamException class
extends IllegalStateException #java.nio.file.ClosedFileSystemException class extends IllegalStateException #java.nio.file.ClosedWatchServiceException
class extends IllegalStateException #java.nio.file.CopyOption interface #java.nio.file.DirectoryIteratorException class extends
java.util.ConcurrentModificationException #java.nio.file.DirectoryNotEmptyException class extends FileSystemException #java.nio.file.DirectoryStream
interface<T> extends java.io.Closeable, Iterable<T> #java.nio.file.DirectoryStream$Filter interface<T> #java.nio.file.FileAlreadyExistsException class
extends FileSystemException #java.nio.file.FileStore class #java.nio.file.FileSystem class implements java.io.Closeable
#java.nio.file.FileSystemAlreadyExistsException class extends RuntimeException #java.nio.file.FileSystemException class extends java.io.IOException
#java.nio.file.FileSystemLoopException class extends FileSystemException #java.nio.file.FileSystemNotFoundException class extends RuntimeException
#java.nio.file.FileSystems class #java.nio.file.FileVisitOption class extends Enum<FileVisitOption> #java.nio.file.FileVisitResult class extends
Enum<FileVisitResult> #java.nio.file.FileVisitor interface<T> #java.nio.file.Files class #java.nio.file.InvalidPathException class extends
IllegalArgumentException #java.nio.file.LinkOption class extends Enum<LinkOption> implements OpenOption, CopyOption #java.nio.file.LinkPermission
class extends java.security.BasicPermission #java.nio.file.NoSuchFileException class extends FileSystemException #java.nio.file.NotDirectoryException
class extends FileSystemException #java.nio.file.NotLinkException class extends FileSystemException #java.nio.file.OpenOption interface
#java.nio.file.Path interface extends Comparable<Path>, Iterable<Path>, Watchable #java.nio.file.PathMatcher interface #java.nio.file.Paths class
#java.nio.file.ProviderMismatchException class extends IllegalArgumentException #java.nio.file.ProviderNotFoundException class extends
RuntimeException #java.nio.file.ReadOnlyFileSystemException class extends UnsupportedOperationException #java.nio.file.SecureDirectoryStream
interface<T> extends DirectoryStream<T> #java.nio.file.SimpleFileVisitor class<T> implements FileVisitor<T> #java.nio.file.StandardCopyOption class
extends Enum<StandardCopyOption> implements CopyOption #java.nio.file.StandardOpenOption class extends Enum<StandardOpenOption> implements OpenOption
#java.nio.file.StandardWatchEventKinds class #java.nio.file.WatchEvent interface<T> #java.nio.file.WatchEvent$Kind interface<T>
#java.nio.file.WatchEvent$Modifier interface #java.nio.file.WatchKey interface #java.nio.file.WatchService interface extends java.io.Closeable
#java.nio.file.Watchable interface #java.security.AccessControlContext class #java.security.AccessControlException class extends SecurityException
#java.security.AccessController class #java.security.AlgorithmConstraints interface #java.security.AlgorithmParameterGenerator class
#java.security.AlgorithmParameterGeneratorSpi class #java.security.AlgorithmParameters class #java.security.AlgorithmParametersSpi class
#java.security.AllPermission class extends Permission #java.security.AsymmetricKey interface extends Key, DEREncodable #java.security.AuthProvider
class extends Provider #java.security.BasicPermission class extends Permission implements java.io.Serializable #java.security.Certificate interface
#java.security.CodeSigner class implements java.io.Serializable #java.security.CodeSource class implements java.io.Serializable
#java.security.CryptoPrimitive class extends Enum<CryptoPrimitive> #java.security.DEREncodable interface #java.security.DigestException class extends
GeneralSecurityException #java.security.DigestInputStream class extends java.io.FilterInputStream #java.security.DigestOutputStream class extends
java.io.FilterOutputStream #java.security.DomainCombiner interface #java.security.DomainLoadStoreParameter class implements
KeyStore.LoadStoreParameter #java.security.DrbgParameters class #java.security.DrbgParameters$Capability class extends Enum<DrbgParameters.Capability>
#java.security.DrbgParameters$Instantiation class implements SecureRandomParameters #java.security.DrbgParameters$NextBytes class implements
SecureRandomParameters #java.security.DrbgParameters$Reseed class implements SecureRandomParameters #java.security.GeneralSecurityException class
extends Exception #java.security.Guard interface #java.security.GuardedObject class implements java.io.Serializable #java.security.Identity class
implements Principal, java.io.Serializable #java.security.IdentityScope class extends Identity #java.security.InvalidAlgorithmParameterException class
extends GeneralSecurityException #java.security.InvalidKeyException class extends KeyException #java.security.InvalidParameterException class extends
IllegalArgumentException #java.security.Key interface extends java.io.Serializable #java.security.KeyException class extends GeneralSecurityException
#java.security.KeyFactory class #java.security.KeyFactorySpi class #java.security.KeyManagementException class extends KeyException
#java.security.KeyPair class implements java.io.Serializable, DEREncodable #java.security.KeyPairGenerator class extends KeyPairGeneratorSpi
#java.security.KeyPairGeneratorSpi class #java.security.KeyRep class implements java.io.Serializable #java.security.KeyRep$Type class extends
Enum<KeyRep.Type> #java.security.KeyStore class #java.security.KeyStore$Builder class #java.security.KeyStore$CallbackHandlerProtection class
implements KeyStore.ProtectionParameter #java.security.KeyStore$Entry interface #java.security.KeyStore$Entry$Attribute interface
#java.security.KeyStore$LoadStoreParameter interface #java.security.KeyStore$PasswordProtection class implements KeyStore.ProtectionParameter
#java.security.KeyStore$PrivateKeyEntry class implements KeyStore.Entry #java.security.KeyStore$ProtectionParameter interface
#java.security.KeyStore$SecretKeyEntry class implements KeyStore.Entry #java.security.KeyStore$TrustedCertificateEntry class implements KeyStore.Entry
#java.security.KeyStoreException class extends GeneralSecurityException #java.security.KeyStoreSpi class #java.security.MessageDigest class extends
MessageDigestSpi #java.security.MessageDigestSpi class #java.security.NoSuchAlgorithmException class extends GeneralSecurityException
#java.security.NoSuchProviderException class extends GeneralSecurityException #java.security.PEMDecoder class #java.security.PEMEncoder class
#java.security.PEMRecord class extends Record implements DEREncodable #java.security.PKCS12Attribute class implements KeyStore.Entry.Attribute
#java.security.Permission class implements Guard, java.io.Serializable #java.security.PermissionCollection class implements java.io.Serializable
#java.security.Permissions class extends PermissionCollection implements java.io.Serializable #java.security.Policy class
#java.security.Policy$Parameters interface #java.security.PolicySpi class #java.security.Principal interface #java.security.PrivateKey interface
extends AsymmetricKey #java.security.PrivilegedAction interface<T> #java.security.PrivilegedActionException class extends Exception
#java.security.PrivilegedExceptionAction interface<T> #java.security.ProtectionDomain class #java.security.Provider class extends java.util.Properties
#java.security.Provider$Service class #java.security.ProviderException class extends RuntimeException #java.security.PublicKey interface extends
AsymmetricKey #java.security.SecureClassLoader class extends ClassLoader #java.security.SecureRandom class extends java.util.Random
#java.security.SecureRandomParameters interface #java.security.SecureRandomSpi class implements java.io.Serializable #java.security.Security class
#java.security.SecurityPermission class extends BasicPermission #java.security.Signature class extends SignatureSpi #java.security.SignatureException
class extends GeneralSecurityException #java.security.SignatureSpi class #java.security.SignedObject class implements java.io.Serializable
#java.security.Signer class extends Identity #java.security.Timestamp class implements java.io.Serializable #java.security.URIParameter class
implements Policy.Parameters #java.security.UnrecoverableEntryException class extends GeneralSecurityException
#java.security.UnrecoverableKeyException class extends UnrecoverableEntryException #java.security.UnresolvedPermission class extends Permission
implements java.io.Serializable #java.text.Annotation class #java.text.AttributedCharacterIterator interface extends CharacterIterator
#java.text.AttributedCharacterIterator$Attribute class implements java.io.Serializable #java.text.AttributedString class #java.text.Bidi class
#java.text.BreakIterator class implements Cloneable #java.text.CharacterIterator interface extends Cloneable #java.text.ChoiceFormat class extends
NumberFormat #java.text.CollationElementIterator class #java.text.CollationKey class implements Comparable<CollationKey> #java.text.Collator class
implements java.util.Comparator<Object>, Cloneable #java.text.CompactNumberFormat class extends NumberFormat #java.text.DateFormat class extends
Format #java.text.DateFormat$Field class extends Format.Field #java.text.DateFormatSymbols class implements java.io.Serializable, Cloneable
#java.text.DecimalFormat class extends NumberFormat #java.text.DecimalFormatSymbols class implements Cloneable, java.io.Serializable
#java.text.FieldPosition class #java.text.Format class implements java.io.Serializable, Cloneable #java.text.Format$Field class extends
AttributedCharacterIterator.Attribute #java.text.ListFormat class extends Format #java.text.ListFormat$Style class extends Enum<ListFormat.Style>
#java.text.ListFormat$Type class extends Enum<ListFormat.Type> #java.text.MessageFormat class extends Format #java.text.MessageFormat$Field class
extends Format.Field #java.text.Normalizer class #java.text.Normalizer$Form class extends Enum<Normalizer.Form> #java.text.NumberFormat class extends
Format #java.text.NumberFormat$Field class extends Format.Field #java.text.NumberFormat$Style class extends Enum<NumberFormat.Style>
#java.text.ParseException class extends Exception #java.text.ParsePosition class #java.text.RuleBasedCollator class extends Collator
#java.text.SimpleDateFormat class extends DateFormat #java.text.StringCharacterIterator class implements CharacterIterator #java.time.Clock class
implements InstantSource #java.time.DateTimeException class extends RuntimeException #java.time.DayOfWeek class extends Enum<DayOfWeek> implements
java.time.temporal.TemporalAccessor, java.time.temporal.TemporalAdjuster #java.time.Duration class implements java.time.temporal.TemporalAmount,
Comparable<Duration>, java.io.Serializable #java.time.Instant class implements java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster,
Comparable<Instant>, java.io.Serializable #java.time.InstantSource interface #java.time.LocalDate class implements java.time.temporal.Temporal,
java.time.temporal.TemporalAdjuster, java.time.chrono.ChronoLocalDate, java.io.Serializable #java.time.LocalDateTime class implements
java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, java.time.chrono.ChronoLocalDateTime<LocalDate>, java.io.Serializable
#java.time.LocalTime class implements java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, Comparable<LocalTime>, java.io.Serializable
#java.time.Month class extends Enum<Month> implements java.time.temporal.TemporalAccessor, java.time.temporal.TemporalAdjuster #java.time.MonthDay
class implements java.time.temporal.TemporalAccessor, java.time.temporal.TemporalAdjuster, Comparable<MonthDay>, java.io.Serializable
#java.time.OffsetDateTime class implements java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, Comparable<OffsetDateTime>,
java.io.Serializable #java.time.OffsetTime class implements java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, Comparable<OffsetTime>,
java.io.Serializable #java.time.Period class implements java.time.chrono.ChronoPeriod, java.io.Serializable #java.time.Year class implements
java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, Comparable<Year>, java.io.Serializable #java.time.YearMonth class implements
java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, Comparable<YearMonth>, java.io.Serializable #java.time.ZoneId class implements
java.io.Serializable #java.time.ZoneOffset class extends ZoneId implements java.time.temporal.TemporalAccessor, java.time.temporal.TemporalAdjuster,
Comparable<ZoneOffset>, java.io.Serializable #java.time.ZonedDateTime class implements java.time.temporal.Temporal,
java.time.chrono.ChronoZonedDateTime<LocalDate>, java.io.Serializable #java.time.chrono.AbstractChronology class implements Chronology
#java.time.chrono.ChronoLocalDate interface extends java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, Comparable<ChronoLocalDate>
#java.time.chrono.ChronoLocalDateTime interface<D> extends java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster,
Comparable<ChronoLocalDateTime<?>> #java.time.chrono.ChronoPeriod interface extends java.time.temporal.TemporalAmount
#java.time.chrono.ChronoZonedDateTime interface<D> extends java.time.temporal.Temporal, Comparable<ChronoZonedDateTime<?>>
#java.time.chrono.Chronology interface extends Comparable<Chronology> #java.time.chrono.Era interface extends java.time.temporal.TemporalAccessor,
java.time.temporal.TemporalAdjuster #java.time.chrono.HijrahChronology class extends AbstractChronology implements java.io.Serializable
#java.time.chrono.HijrahDate class implements ChronoLocalDate, java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, java.io.Serializable
#java.time.chrono.HijrahEra class extends Enum<HijrahEra> implements Era #java.time.chrono.IsoChronology class extends AbstractChronology implements
java.io.Serializable #java.time.chrono.IsoEra class extends Enum<IsoEra> implements Era #java.time.chrono.JapaneseChronology class extends
AbstractChronology implements java.io.Serializable #java.time.chrono.JapaneseDate class implements ChronoLocalDate, java.time.temporal.Temporal,
java.time.temporal.TemporalAdjuster, java.io.Serializable #java.time.chrono.JapaneseEra class implements Era, java.io.Serializable
#java.time.chrono.MinguoChronology class extends AbstractChronology implements java.io.Serializable #java.time.chrono.MinguoDate class implements
ChronoLocalDate, java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster, java.io.Serializable #java.time.chrono.MinguoEra class extends
Enum<MinguoEra> implements Era #java.time.chrono.ThaiBuddhistChronology class extends AbstractChronology implements java.io.Serializable
#java.time.chrono.ThaiBuddhistDate class implements ChronoLocalDate, java.time.temporal.Temporal, java.time.temporal.TemporalAdjuster,
java.io.Serializable #java.time.chrono.ThaiBuddhistEra class extends Enum<ThaiBuddhistEra> implements Era #java.time.format.DateTimeFormatter class
#java.time.format.DateTimeFormatterBuilder class #java.time.format.DateTimeParseException class extends java.time.DateTimeException
#java.time.format.DecimalStyle class #java.time.format.FormatStyle class extends Enum<FormatStyle> #java.time.format.ResolverStyle class extends
Enum<ResolverStyle> #java.time.format.SignStyle class extends Enum<SignStyle> #java.time.format.TextStyle class extends Enum<TextStyle>
#java.time.temporal.ChronoField class extends Enum<ChronoField> implements TemporalField #java.time.temporal.ChronoUnit class extends Enum<ChronoUnit>
implements TemporalUnit #java.time.temporal.IsoFields class #java.time.temporal.JulianFields class #java.time.temporal.Temporal interface extends
TemporalAccessor #java.time.temporal.TemporalAccessor interface #java.time.temporal.TemporalAdjuster interface #java.time.temporal.TemporalAdjusters
class #java.time.temporal.TemporalAmount interface #java.time.temporal.TemporalField interface #java.time.temporal.TemporalQueries class
#java.time.temporal.TemporalQuery interface<R> #java.time.temporal.TemporalUnit interface #java.time.temporal.UnsupportedTemporalTypeException class
extends java.time.DateTimeException #java.time.temporal.ValueRange class implements java.io.Serializable #java.time.temporal.WeekFields class
implements java.io.Serializable #java.time.zone.ZoneOffsetTransition class implements Comparable<ZoneOffsetTransition>, java.io.Serializable
#java.time.zone.ZoneOffsetTransitionRule class implements java.io.Serializable #java.time.zone.ZoneOffsetTransitionRule$TimeDefinition class extends
Enum<ZoneOffsetTransitionRule.TimeDefinition> #java.time.zone.ZoneRules class implements java.io.Serializable #java.time.zone.ZoneRulesException class
extends java.time.DateTimeException #java.time.zone.ZoneRulesProvider class #java.util.AbstractCollection class<E> implements Collection<E>
#java.util.AbstractList class<E> extends AbstractCollection<E> implements List<E> #java.util.AbstractMap class<K,V> implements Map<K,V>
#java.util.AbstractMap$SimpleEntry class<K,V> implements Map.Entry<K,V>, java.io.Serializable #java.util.AbstractMap$SimpleImmutableEntry class<K,V>
implements Map.Entry<K,V>, java.io.Serializable #java.util.AbstractQueue class<E> extends AbstractCollection<E> implements Queue<E>
#java.util.AbstractSequentialList class<E> extends AbstractList<E> #java.util.AbstractSet class<E> extends AbstractCollection<E> implements Set<E>
#java.util.ArrayDeque class<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, java.io.Serializable #java.util.ArrayList class<E>
extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable #java.util.Arrays class #java.util.Base64 class
#java.util.Base64$Decoder class #java.util.Base64$Encoder class #java.util.BitSet class implements Cloneable, java.io.Serializable #java.util.Calendar
class implements java.io.Serializable, Cloneable, Comparable<Calendar> #java.util.Calendar$Builder class #java.util.Collection interface<E> extends
Iterable<E> #java.util.Collections class #java.util.Comparator interface<T> #java.util.ConcurrentModificationException class extends RuntimeException
#java.util.Currency class implements java.io.Serializable #java.util.Date class implements java.io.Serializable, Cloneable, Comparable<Date>
#java.util.Deque interface<E> extends Queue<E>, SequencedCollection<E> #java.util.Dictionary class<K,V> #java.util.DoubleSummaryStatistics class
implements java.util.function.DoubleConsumer #java.util.DuplicateFormatFlagsException class extends IllegalFormatException
#java.util.EmptyStackException class extends RuntimeException #java.util.EnumMap class<K,V> extends AbstractMap<K,V> implements java.io.Serializable,
Cloneable #java.util.EnumSet class<E> extends AbstractSet<E> implements Cloneable, java.io.Serializable #java.util.Enumeration interface<E>
#java.util.EventListener interface #java.util.EventListenerProxy class<T> implements EventListener #java.util.EventObject class implements
java.io.Serializable #java.util.FormatFlagsConversionMismatchException class extends IllegalFormatException #java.util.Formattable interface
#java.util.FormattableFlags class #java.util.Formatter class implements java.io.Closeable, java.io.Flushable #java.util.Formatter$BigDecimalLayoutForm
class extends Enum<Formatter.BigDecimalLayoutForm> #java.util.FormatterClosedException class extends IllegalStateException
#java.util.GregorianCalendar class extends Calendar #java.util.HashMap class<K,V> extends AbstractMap<K,V> implements Map<K,V>, Cloneable,
java.io.Serializable #java.util.HashSet class<E> extends AbstractSet<E> implements Set<E>, Cloneable, java.io.Serializable #java.util.Hashtable
class<K,V> extends Dictionary<K,V> implements Map<K,V>, Cloneable, java.io.Serializable #java.util.HexFormat class #java.util.IdentityHashMap
class<K,V> extends AbstractMap<K,V> implements Map<K,V>, java.io.Serializable, Cloneable #java.util.IllegalFormatCodePointException class extends
IllegalFormatException #java.util.IllegalFormatConversionException class extends IllegalFormatException #java.util.IllegalFormatException class
extends IllegalArgumentException #java.util.IllegalFormatFlagsException class extends IllegalFormatException
#java.util.IllegalFormatPrecisionException class extends IllegalFormatException #java.util.IllegalFormatWidthException class extends
IllegalFormatException #java.util.IllformedLocaleException class extends RuntimeException #java.util.InputMismatchException class extends
NoSuchElementException #java.util.IntSummaryStatistics class implements java.util.function.IntConsumer #java.util.InvalidPropertiesFormatException
class extends java.io.IOException #java.util.Iterator interface<E> #java.util.LinkedHashMap class<K,V> extends HashMap<K,V> implements
SequencedMap<K,V> #java.util.LinkedHashSet class<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, java.io.Serializable
#java.util.LinkedList class<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, java.io.Serializable #java.util.List
interface<E> extends SequencedCollection<E> #java.util.ListIterator interface<E> extends Iterator<E> #java.util.ListResourceBundle class extends
ResourceBundle #java.util.Locale class implements Cloneable, java.io.Serializable #java.util.Locale$Builder class #java.util.Locale$Category class
extends Enum<Locale.Category> #java.util.Locale$FilteringMode class extends Enum<Locale.FilteringMode> #java.util.Locale$IsoCountryCode class extends
Enum<Locale.IsoCountryCode> #java.util.Locale$LanguageRange class #java.util.LongSummaryStatistics class implements java.util.function.LongConsumer,
java.util.function.IntConsumer #java.util.Map interface<K,V> #java.util.Map$Entry interface<K,V> #java.util.MissingFormatArgumentException class
extends IllegalFormatException #java.util.MissingFormatWidthException class extends IllegalFormatException #java.util.MissingResourceException class
extends RuntimeException #java.util.NavigableMap interface<K,V> extends SortedMap<K,V> #java.util.NavigableSet interface<E> extends SortedSet<E>
#java.util.NoSuchElementException class extends RuntimeException #java.util.Objects class #java.util.Observable class #java.util.Observer interface
#java.util.Optional class<T> #java.util.OptionalDouble class #java.util.OptionalInt class #java.util.OptionalLong class #java.util.PrimitiveIterator
interface<T,T_CONS> extends Iterator<T> #java.util.PrimitiveIterator$OfDouble interface extends
PrimitiveIterator<Double,java.util.function.DoubleConsumer> #java.util.PrimitiveIterator$OfInt interface extends
PrimitiveIterator<Integer,java.util.function.IntConsumer> #java.util.PrimitiveIterator$OfLong interface extends
PrimitiveIterator<Long,java.util.function.LongConsumer> #java.util.PriorityQueue class<E> extends AbstractQueue<E> implements java.io.Serializable
#java.util.Properties class extends Hashtable<Object,Object> #java.util.PropertyPermission class extends java.security.BasicPermission
#java.util.PropertyResourceBundle class extends ResourceBundle #java.util.Queue interface<E> extends Collection<E> #java.util.Random class implements
java.util.random.RandomGenerator, java.io.Serializable #java.util.RandomAccess interface #java.util.ResourceBundle class
#java.util.ResourceBundle$Control class #java.util.Scanner class implements Iterator<String>, java.io.Closeable #java.util.SequencedCollection
interface<E> extends Collection<E> #java.util.SequencedMap interface<K,V> extends Map<K,V> #java.util.SequencedSet interface<E> extends
SequencedCollection<E>, Set<E> #java.util.ServiceConfigurationError class extends Error #java.util.ServiceLoader class<S> implements Iterable<S>
#java.util.ServiceLoader$Provider interface<S> extends java.util.function.Supplier<S> #java.util.Set interface<E> extends Collection<E>
#java.util.SimpleTimeZone class extends TimeZone #java.util.SortedMap interface<K,V> extends SequencedMap<K,V> #java.util.SortedSet interface<E>
extends Set<E>, SequencedSet<E> #java.util.Spliterator interface<T> #java.util.Spliterator$OfDouble interface extends
Spliterator.OfPrimitive<Double,java.util.function.DoubleConsumer,Spliterator.OfDouble> #java.util.Spliterator$OfInt interface extends
Spliterator.OfPrimitive<Integer,java.util.function.IntConsumer,Spliterator.OfInt> #java.util.Spliterator$OfLong interface extends
Spliterator.OfPrimitive<Long,java.util.function.LongConsumer,Spliterator.OfLong> #java.util.Spliterator$OfPrimitive interface<T,T_CONS,T_SPLITR>
extends Spliterator<T> #java.util.Spliterators class #java.util.Spliterators$AbstractDoubleSpliterator class implements Spliterator.OfDouble
#java.util.Spliterators$AbstractIntSpliterator class implements Spliterator.OfInt #java.util.Spliterators$AbstractLongSpliterator class implements
Spliterator.OfLong #java.util.Spliterators$AbstractSpliterator class<T> implements Spliterator<T> #java.util.SplittableRandom class implements
java.util.random.RandomGenerator, java.util.random.RandomGenerator.SplittableGenerator #java.util.Stack class<E> extends Vector<E>
#java.util.StringJoiner class #java.util.StringTokenizer class implements Enumeration<Object> #java.util.TimeZone class implements
java.io.Serializable, Cloneable #java.util.Timer class #java.util.TimerTask class implements Runnable #java.util.TooManyListenersException class
extends Exception #java.util.TreeMap class<K,V> extends AbstractMap<K,V> implements NavigableMap<K,V>, Cloneable, java.io.Serializable
#java.util.TreeSet class<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, java.io.Serializable #java.util.UUID class implements
java.io.Serializable, Comparable<UUID> #java.util.UnknownFormatConversionException class extends IllegalFormatException
#java.util.UnknownFormatFlagsException class extends IllegalFormatException #java.util.Vector class<E> extends AbstractList<E> implements List<E>,
RandomAccess, Cloneable, java.io.Serializable #java.util.WeakHashMap class<K,V> extends AbstractMap<K,V> implements Map<K,V>
#java.util.concurrent.AbstractExecutorService class implements ExecutorService #java.util.concurrent.ArrayBlockingQueue class<E> extends
java.util.AbstractQueue<E> implements BlockingQueue<E>, java.io.Serializable #java.util.concurrent.BlockingDeque interface<E> extends
BlockingQueue<E>, java.util.Deque<E> #java.util.concurrent.BlockingQueue interface<E> extends java.util.Queue<E>
#java.util.concurrent.BrokenBarrierException class extends Exception #java.util.concurrent.Callable interface<V>
#java.util.concurrent.CancellationException class extends IllegalStateException #java.util.concurrent.CompletableFuture class<T> implements Future<T>,
CompletionStage<T> #java.util.concurrent.CompletableFuture$AsynchronousCompletionTask interface #java.util.concurrent.CompletionException class
extends RuntimeException #java.util.concurrent.CompletionService interface<V> #java.util.concurrent.CompletionStage interface<T>
#java.util.concurrent.ConcurrentHashMap class<K,V> extends java.util.AbstractMap<K,V> implements ConcurrentMap<K,V>, java.io.Serializable
#java.util.concurrent.ConcurrentHashMap$KeySetView class<K,V> implements java.util.Collection, java.io.Serializable, java.util.Set<K>
#java.util.concurrent.ConcurrentLinkedDeque class<E> extends java.util.AbstractCollection<E> implements java.util.Deque<E>, java.io.Serializable
#java.util.concurrent.ConcurrentLinkedQueue class<E> extends java.util.AbstractQueue<E> implements java.util.Queue<E>, java.io.Serializable
#java.util.concurrent.ConcurrentMap interface<K,V> extends java.util.Map<K,V> #java.util.concurrent.ConcurrentNavigableMap interface<K,V> extends
ConcurrentMap<K,V>, java.util.NavigableMap<K,V> #java.util.concurrent.ConcurrentSkipListMap class<K,V> extends java.util.AbstractMap<K,V> implements
ConcurrentNavigableMap<K,V>, Cloneable, java.io.Serializable #java.util.concurrent.ConcurrentSkipListSet class<E> extends java.util.AbstractSet<E>
implements java.util.NavigableSet<E>, Cloneable, java.io.Serializable #java.util.concurrent.CopyOnWriteArrayList class<E> implements
java.util.List<E>, java.util.RandomAccess, Cloneable, java.io.Serializable #java.util.concurrent.CopyOnWriteArraySet class<E> extends
java.util.AbstractSet<E> implements java.io.Serializable #java.util.concurrent.CountDownLatch class #java.util.concurrent.CountedCompleter class<T>
extends ForkJoinTask<T> #java.util.concurrent.CyclicBarrier class #java.util.concurrent.DelayQueue class<E> extends java.util.AbstractQueue<E>
implements BlockingQueue<E> #java.util.concurrent.Delayed interface extends Comparable<Delayed> #java.util.concurrent.Exchanger class<V>
#java.util.concurrent.ExecutionException class extends Exception #java.util.concurrent.Executor interface
#java.util.concurrent.ExecutorCompletionService class<V> implements CompletionService<V> #java.util.concurrent.ExecutorService interface extends
Executor, AutoCloseable #java.util.concurrent.Executors class #java.util.concurrent.Flow class #java.util.concurrent.Flow$Processor interface<T,R>
extends Flow.Subscriber<T>, Flow.Publisher<R> #java.util.concurrent.Flow$Publisher interface<T> #java.util.concurrent.Flow$Subscriber interface<T>
#java.util.concurrent.Flow$Subscription interface #java.util.concurrent.ForkJoinPool class extends AbstractExecutorService implements
ScheduledExecutorService #java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory interface #java.util.concurrent.ForkJoinPool$ManagedBlocker
interface #java.util.concurrent.ForkJoinTask class<V> implements Future<V>, java.io.Serializable #java.util.concurrent.ForkJoinWorkerThread class
extends Thread #java.util.concurrent.Future interface<V> #java.util.concurrent.Future$State class extends Enum<Future.State>
#java.util.concurrent.FutureTask class<V> implements RunnableFuture<V> #java.util.concurrent.LinkedBlockingDeque class<E> extends
java.util.AbstractQueue<E> implements BlockingDeque<E>, java.io.Serializable #java.util.concurrent.LinkedBlockingQueue class<E> extends
java.util.AbstractQueue<E> implements BlockingQueue<E>, java.io.Serializable #java.util.concurrent.LinkedTransferQueue class<E> extends
java.util.AbstractQueue<E> implements TransferQueue<E>, java.io.Serializable #java.util.concurrent.Phaser class
#java.util.concurrent.PriorityBlockingQueue class<E> extends java.util.AbstractQueue<E> implements BlockingQueue<E>, java.io.Serializable
#java.util.concurrent.RecursiveAction class extends ForkJoinTask<Void> #java.util.concurrent.RecursiveTask class<V> extends ForkJoinTask<V>
#java.util.concurrent.RejectedExecutionException class extends RuntimeException #java.util.concurrent.RejectedExecutionHandler interface
#java.util.concurrent.RunnableFuture interface<V> extends Runnable, Future<V> #java.util.concurrent.RunnableScheduledFuture interface<V> extends
RunnableFuture<V>, ScheduledFuture<V> #java.util.concurrent.ScheduledExecutorService interface extends ExecutorService
#java.util.concurrent.ScheduledFuture interface<V> extends Delayed, Future<V> #java.util.concurrent.ScheduledThreadPoolExecutor class extends
ThreadPoolExecutor implements ScheduledExecutorService #java.util.concurrent.Semaphore class implements java.io.Serializable
#java.util.concurrent.StructureViolationException class extends RuntimeException #java.util.concurrent.StructuredTaskScope interface<T,R> extends
AutoCloseable #java.util.concurrent.StructuredTaskScope$Configuration interface #java.util.concurrent.StructuredTaskScope$FailedException class
extends RuntimeException #java.util.concurrent.StructuredTaskScope$Joiner interface<T,R> #java.util.concurrent.StructuredTaskScope$Subtask
interface<T> extends java.util.function.Supplier<T> #java.util.concurrent.StructuredTaskScope$Subtask$State class extends
Enum<StructuredTaskScope.Subtask.State> #java.util.concurrent.StructuredTaskScope$TimeoutException class extends RuntimeException
#java.util.concurrent.SubmissionPublisher class<T> implements Flow.Publisher<T>, AutoCloseable #java.util.concurrent.SynchronousQueue class<E> extends
java.util.AbstractQueue<E> implements BlockingQueue<E>, java.io.Serializable #java.util.concurrent.ThreadFactory interface
#java.util.concurrent.ThreadLocalRandom class extends java.util.Random #java.util.concurrent.ThreadPoolExecutor class extends AbstractExecutorService
#java.util.concurrent.ThreadPoolExecutor$AbortPolicy class implements RejectedExecutionHandler
#java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy class implements RejectedExecutionHandler
#java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy class implements RejectedExecutionHandler
#java.util.concurrent.ThreadPoolExecutor$DiscardPolicy class implements RejectedExecutionHandler #java.util.concurrent.TimeUnit class extends
Enum<TimeUnit> #java.util.concurrent.TimeoutException class extends Exception #java.util.concurrent.TransferQueue interface<E> extends
BlockingQueue<E> #java.util.concurrent.atomic.AtomicBoolean class implements java.io.Serializable #java.util.concurrent.atomic.AtomicInteger class
extends Number implements java.io.Serializable #java.util.concurrent.atomic.AtomicIntegerArray class implements java.io.Serializable
#java.util.concurrent.atomic.AtomicIntegerFieldUpdater class<T> #java.util.concurrent.atomic.AtomicLong class extends Number implements
java.io.Serializable #java.util.concurrent.atomic.AtomicLongArray class implements java.io.Serializable
#java.util.concurrent.atomic.AtomicLongFieldUpdater class<T> #java.util.concurrent.atomic.AtomicMarkableReference class<V>
#java.util.concurrent.atomic.AtomicReference class<V> implements java.io.Serializable #java.util.concurrent.atomic.AtomicReferenceArray class<E>
implements java.io.Serializable #java.util.concurrent.atomic.AtomicReferenceFieldUpdater class<T,V>
#java.util.concurrent.atomic.AtomicStampedReference class<V> #java.util.concurrent.atomic.DoubleAccumulator class extends Number implements
java.io.Serializable #java.util.concurrent.atomic.DoubleAdder class extends Number implements java.io.Serializable
#java.util.concurrent.atomic.LongAccumulator class extends Number implements java.io.Serializable #java.util.concurrent.atomic.LongAdder class extends
Number implements java.io.Serializable #java.util.concurrent.locks.AbstractOwnableSynchronizer class implements java.io.Serializable
#java.util.concurrent.locks.AbstractQueuedLongSynchronizer class extends AbstractOwnableSynchronizer implements java.io.Serializable
#java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject class implements Condition, java.io.Serializable
#java.util.concurrent.locks.AbstractQueuedSynchronizer class extends AbstractOwnableSynchronizer implements java.io.Serializable
#java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject class implements Condition, java.io.Serializable
#java.util.concurrent.locks.Condition interface #java.util.concurrent.locks.Lock interface #java.util.concurrent.locks.LockSupport class
#java.util.concurrent.locks.ReadWriteLock interface #java.util.concurrent.locks.ReentrantLock class implements Lock, java.io.Serializable
#java.util.concurrent.locks.ReentrantReadWriteLock class implements ReadWriteLock, java.io.Serializable
#java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock class implements Lock, java.io.Serializable
#java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock class implements Lock, java.io.Serializable #java.util.concurrent.locks.StampedLock class
implements java.io.Serializable #java.util.function.BiConsumer interface<T,U> #java.util.function.BiFunction interface<T,U,R>
#java.util.function.BiPredicate interface<T,U> #java.util.function.BinaryOperator interface<T> extends BiFunction<T,T,T>
#java.util.function.BooleanSupplier interface #java.util.function.Consumer interface<T> #java.util.function.DoubleBinaryOperator interface
#java.util.function.DoubleConsumer interface #java.util.function.DoubleFunction interface<R> #java.util.function.DoublePredicate interface
#java.util.function.DoubleSupplier interface #java.util.function.DoubleToIntFunction interface #java.util.function.DoubleToLongFunction interface
#java.util.function.DoubleUnaryOperator interface #java.util.function.Function interface<T,R> #java.util.function.IntBinaryOperator interface
#java.util.function.IntConsumer interface #java.util.function.IntFunction interface<R> #java.util.function.IntPredicate interface
#java.util.function.IntSupplier interface #java.util.function.IntToDoubleFunction interface #java.util.function.IntToLongFunction interface
#java.util.function.IntUnaryOperator interface #java.util.function.LongBinaryOperator interface #java.util.function.LongConsumer interface
#java.util.function.LongFunction interface<R> #java.util.function.LongPredicate interface #java.util.function.LongSupplier interface
#java.util.function.LongToDoubleFunction interface #java.util.function.LongToIntFunction interface #java.util.function.LongUnaryOperator interface
#java.util.function.ObjDoubleConsumer interface<T> #java.util.function.ObjIntConsumer interface<T> #java.util.function.ObjLongConsumer interface<T>
#java.util.function.Predicate interface<T> #java.util.function.Supplier interface<T> #java.util.function.ToDoubleBiFunction interface<T,U>
#java.util.function.ToDoubleFunction interface<T> #java.util.function.ToIntBiFunction interface<T,U> #java.util.function.ToIntFunction interface<T>
#java.util.function.ToLongBiFunction interface<T,U> #java.util.function.ToLongFunction interface<T> #java.util.function.UnaryOperator interface<T>
extends Function<T,T> #java.util.jar.Attributes class implements java.util.Map<Object,Object>, Cloneable #java.util.jar.Attributes$Name class
#java.util.jar.JarEntry class extends java.util.zip.ZipEntry #java.util.jar.JarException class extends java.util.zip.ZipException
#java.util.jar.JarFile class extends java.util.zip.ZipFile #java.util.jar.JarInputStream class extends java.util.zip.ZipInputStream
#java.util.jar.JarOutputStream class extends java.util.zip.ZipOutputStream #java.util.jar.Manifest class implements Cloneable
#java.util.logging.ConsoleHandler class extends StreamHandler #java.util.logging.ErrorManager class #java.util.logging.FileHandler class extends
StreamHandler #java.util.logging.Filter interface #java.util.logging.Formatter class #java.util.logging.Handler class #java.util.logging.Level class
implements java.io.Serializable #java.util.logging.LogManager class #java.util.logging.LogRecord class implements java.io.Serializable
#java.util.logging.Logger class #java.util.logging.LoggingMXBean interface #java.util.logging.LoggingPermission class extends
java.security.BasicPermission #java.util.logging.MemoryHandler class extends Handler #java.util.logging.SimpleFormatter class extends Formatter
#java.util.logging.SocketHandler class extends StreamHandler #java.util.logging.StreamHandler class extends Handler #java.util.logging.XMLFormatter
class extends Formatter #java.util.random.RandomGenerator interface #java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator interface extends
RandomGenerator.LeapableGenerator #java.util.random.RandomGenerator$JumpableGenerator interface extends RandomGenerator.StreamableGenerator
#java.util.random.RandomGenerator$LeapableGenerator interface extends RandomGenerator.JumpableGenerator
#java.util.random.RandomGenerator$SplittableGenerator interface extends RandomGenerator.StreamableGenerator
#java.util.random.RandomGenerator$StreamableGenerator interface extends RandomGenerator #java.util.random.RandomGeneratorFactory class<T>
#java.util.regex.MatchResult interface #java.util.regex.Matcher class implements MatchResult #java.util.regex.Pattern class implements
java.io.Serializable #java.util.regex.PatternSyntaxException class extends IllegalArgumentException #java.util.spi.AbstractResourceBundleProvider
class implements ResourceBundleProvider #java.util.spi.CalendarDataProvider class extends LocaleServiceProvider #java.util.spi.CalendarNameProvider
class extends LocaleServiceProvider #java.util.spi.CurrencyNameProvider class extends LocaleServiceProvider #java.util.spi.LocaleNameProvider class
extends LocaleServiceProvider #java.util.spi.LocaleServiceProvider class #java.util.spi.ResourceBundleControlProvider interface
#java.util.spi.ResourceBundleProvider interface #java.util.spi.TimeZoneNameProvider class extends LocaleServiceProvider #java.util.spi.ToolProvider
interface #java.util.stream.BaseStream interface<T,S> extends AutoCloseable #java.util.stream.Collector interface<T,A,R>
#java.util.stream.Collector$Characteristics class extends Enum<Collector.Characteristics> #java.util.stream.Collectors class
#java.util.stream.DoubleStream interface extends BaseStream<Double,DoubleStream> #java.util.stream.DoubleStream$Builder interface extends
java.util.function.DoubleConsumer #java.util.stream.DoubleStream$DoubleMapMultiConsumer interface #java.util.stream.Gatherer interface<T,A,R>
#java.util.stream.Gatherer$Downstream interface<T> #java.util.stream.Gatherer$Integrator interface<A,T,R> #java.util.stream.Gatherer$Integrator$Greedy
interface<A,T,R> extends Gatherer.Integrator<A,T,R> #java.util.stream.Gatherers class #java.util.stream.IntStream interface extends
BaseStream<Integer,IntStream> #java.util.stream.IntStream$Builder interface extends java.util.function.IntConsumer
#java.util.stream.IntStream$IntMapMultiConsumer interface #java.util.stream.LongStream interface extends BaseStream<Long,LongStream>
#java.util.stream.LongStream$Builder interface extends java.util.function.LongConsumer #java.util.stream.LongStream$LongMapMultiConsumer interface
#java.util.stream.Stream interface<T> extends BaseStream<T,Stream<T>> #java.util.stream.Stream$Builder interface<T> extends
java.util.function.Consumer<T> #java.util.stream.StreamSupport class #java.util.zip.Adler32 class implements Checksum #java.util.zip.CRC32 class
implements Checksum #java.util.zip.CRC32C class implements Checksum #java.util.zip.CheckedInputStream class extends java.io.FilterInputStream
#java.util.zip.CheckedOutputStream class extends java.io.FilterOutputStream #java.util.zip.Checksum interface #java.util.zip.DataFormatException class
extends Exception #java.util.zip.Deflater class implements AutoCloseable #java.util.zip.DeflaterInputStream class extends java.io.FilterInputStream
#java.util.zip.DeflaterOutputStream class extends java.io.FilterOutputStream #java.util.zip.GZIPInputStream class extends InflaterInputStream
#java.util.zip.GZIPOutputStream class extends DeflaterOutputStream #java.util.zip.Inflater class implements AutoCloseable
#java.util.zip.InflaterInputStream class extends java.io.FilterInputStream #java.util.zip.InflaterOutputStream class extends
java.io.FilterOutputStream #java.util.zip.ZipEntry class implements Cloneable #java.util.zip.ZipError class extends InternalError
#java.util.zip.ZipException class extends java.io.IOException #java.util.zip.ZipFile class implements java.io.Closeable #java.util.zip.ZipInputStream
class extends InflaterInputStream #java.util.zip.ZipOutputStream class extends DeflaterOutputStream
`;
