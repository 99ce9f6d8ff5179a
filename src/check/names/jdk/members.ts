// Written by scripts/jdk/WriteJdkNames.java. Do not edit.

/** Each class, with the members that no listed supertype has. */
export const jdkMembers = `
#java.io.BufferedInputStream buf count marklimit markpos new(InputStream; InputStream,int) pos #java.io.BufferedOutputStream buf count
new(OutputStream; OutputStream,int) #java.io.BufferedReader lines( new(Reader; Reader,int) readLine( #java.io.BufferedWriter new(Writer; Writer,int)
newLine( #java.io.ByteArrayInputStream buf count mark new(byte[]; byte[],int,int) pos #java.io.ByteArrayOutputStream buf count new(; int) reset( size(
toByteArray( toString(Charset; String; int) writeBytes( writeTo( #java.io.CharArrayReader buf count markedPos new(char[]; char[],int,int) pos
#java.io.CharArrayWriter buf count new(; int) reset( size( toCharArray( writeTo( #java.io.CharConversionException new(; String) #java.io.DataInput
readBoolean( readByte( readChar( readDouble( readFloat( readFully(byte[]; byte[],int,int) readInt( readLine( readLong( readShort( readUTF(
readUnsignedByte( readUnsignedShort( skipBytes( #java.io.DataInputStream new(InputStream) readUTF(DataInput) #java.io.DataOutput write(byte[];
byte[],int,int; int) writeBoolean( writeByte( writeBytes( writeChar( writeChars( writeDouble( writeFloat( writeInt( writeLong( writeShort( writeUTF(
#java.io.DataOutputStream new(OutputStream) size( written #java.io.EOFException new(; String) #java.io.FileNotFoundException new(; String)
#java.io.FilterInputStream in new(InputStream) #java.io.FilterOutputStream new(OutputStream) out #java.io.FilterReader in new(Reader)
#java.io.FilterWriter new(Writer) out #java.io.Flushable flush( #java.io.IOError new(Throwable) #java.io.IOException new(; String; String,Throwable;
Throwable) #java.io.InputStream available( mark( markSupported( new() nullInputStream( read(; byte[]; byte[],int,int) readAllBytes(
readNBytes(byte[],int,int; int) reset( skip( skipNBytes( transferTo( #java.io.InputStreamReader getEncoding( new(InputStream; InputStream,Charset;
InputStream,CharsetDecoder; InputStream,String) #java.io.OutputStream new() nullOutputStream( write(byte[]; byte[],int,int; int)
#java.io.OutputStreamWriter getEncoding( new(OutputStream; OutputStream,Charset; OutputStream,CharsetEncoder; OutputStream,String)
#java.io.PrintStream charset( checkError( clearError( format(Locale,String,Object*; String,Object*) new(File; File,Charset; File,String; OutputStream;
OutputStream,boolean; OutputStream,boolean,Charset; OutputStream,boolean,String; String; String,Charset; String,String) print(Object; String; boolean;
char; char[]; double; float; int; long) printf(Locale,String,Object*; String,Object*) println(; Object; String; boolean; char; char[]; double; float;
int; long) setError( writeBytes( #java.io.PrintWriter checkError( clearError( format(Locale,String,Object*; String,Object*) new(File; File,Charset;
File,String; OutputStream; OutputStream,boolean; OutputStream,boolean,Charset; String; String,Charset; String,String; Writer; Writer,boolean) out
print(Object; String; boolean; char; char[]; double; float; int; long) printf(Locale,String,Object*; String,Object*) println(; Object; String;
boolean; char; char[]; double; float; int; long) setError( #java.io.PushbackReader new(Reader; Reader,int) unread(char[]; char[],int,int; int)
#java.io.Reader lock mark( markSupported( new(; Object) nullReader( of( read(; char[]; char[],int,int) readAllAsString( readAllLines( ready( reset(
skip( transferTo( #java.io.StringBufferInputStream buffer count new(String) pos #java.io.StringReader new(String) #java.io.StringWriter getBuffer(
new(; int) #java.io.UTFDataFormatException new(; String) #java.io.UncheckedIOException new(IOException; String,IOException)
#java.io.UnsupportedEncodingException new(; String) #java.io.Writer lock new(; Object) nullWriter( write(String; String,int,int; char[];
char[],int,int; int) #java.lang.AbstractMethodError new(; String) #java.lang.Appendable append(CharSequence; CharSequence,int,int; char)
#java.lang.ArithmeticException new(; String) #java.lang.ArrayIndexOutOfBoundsException new(; String; int) #java.lang.ArrayStoreException new(; String)
#java.lang.AssertionError new(; Object; String,Throwable; boolean; char; double; float; int; long) #java.lang.AutoCloseable close( #java.lang.Boolean
FALSE TRUE TYPE booleanValue( compare( compareTo(Boolean) describeConstable( getBoolean( hashCode(boolean) logicalAnd( logicalOr( logicalXor(
new(String; boolean) parseBoolean( toString(boolean) valueOf(String; boolean) #java.lang.BootstrapMethodError new(; String; String,Throwable;
Throwable) #java.lang.Byte BYTES MAX_VALUE MIN_VALUE SIZE TYPE compare( compareTo(Byte) compareUnsigned( decode( describeConstable( hashCode(byte)
new(String; byte) parseByte(String; String,int) toString(byte) toUnsignedInt( toUnsignedLong( valueOf(String; String,int; byte)
#java.lang.CharSequence charAt( chars( codePoints( compare( getChars( isEmpty( length( subSequence( #java.lang.Character BYTES COMBINING_SPACING_MARK
CONNECTOR_PUNCTUATION CONTROL CURRENCY_SYMBOL DASH_PUNCTUATION DECIMAL_DIGIT_NUMBER DIRECTIONALITY_ARABIC_NUMBER DIRECTIONALITY_BOUNDARY_NEUTRAL
DIRECTIONALITY_COMMON_NUMBER_SEPARATOR DIRECTIONALITY_EUROPEAN_NUMBER DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR
DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR DIRECTIONALITY_FIRST_STRONG_ISOLATE DIRECTIONALITY_LEFT_TO_RIGHT DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING
DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE DIRECTIONALITY_NONSPACING_MARK DIRECTIONALITY_OTHER_NEUTRALS
DIRECTIONALITY_PARAGRAPH_SEPARATOR DIRECTIONALITY_POP_DIRECTIONAL_FORMAT DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE DIRECTIONALITY_RIGHT_TO_LEFT
DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE
DIRECTIONALITY_SEGMENT_SEPARATOR DIRECTIONALITY_UNDEFINED DIRECTIONALITY_WHITESPACE ENCLOSING_MARK END_PUNCTUATION FINAL_QUOTE_PUNCTUATION FORMAT
INITIAL_QUOTE_PUNCTUATION LETTER_NUMBER LINE_SEPARATOR LOWERCASE_LETTER MATH_SYMBOL MAX_CODE_POINT MAX_HIGH_SURROGATE MAX_LOW_SURROGATE MAX_RADIX
MAX_SURROGATE MAX_VALUE MIN_CODE_POINT MIN_HIGH_SURROGATE MIN_LOW_SURROGATE MIN_RADIX MIN_SUPPLEMENTARY_CODE_POINT MIN_SURROGATE MIN_VALUE
MODIFIER_LETTER MODIFIER_SYMBOL NON_SPACING_MARK OTHER_LETTER OTHER_NUMBER OTHER_PUNCTUATION OTHER_SYMBOL PARAGRAPH_SEPARATOR PRIVATE_USE SIZE
SPACE_SEPARATOR START_PUNCTUATION SURROGATE Subset TITLECASE_LETTER TYPE UNASSIGNED UPPERCASE_LETTER UnicodeBlock UnicodeScript charCount( charValue(
codePointAt(CharSequence,int; char[],int; char[],int,int) codePointBefore(CharSequence,int; char[],int; char[],int,int)
codePointCount(CharSequence,int,int; char[],int,int) codePointOf( compare( compareTo(Character) describeConstable( digit(char,int; int,int) forDigit(
getDirectionality(char; int) getName( getNumericValue(char; int) getType(char; int) hashCode(char) highSurrogate( isAlphabetic( isBmpCodePoint(
isDefined(char; int) isDigit(char; int) isEmoji( isEmojiComponent( isEmojiModifier( isEmojiModifierBase( isEmojiPresentation( isExtendedPictographic(
isHighSurrogate( isISOControl(char; int) isIdentifierIgnorable(char; int) isIdeographic( isJavaIdentifierPart(char; int) isJavaIdentifierStart(char;
int) isJavaLetter( isJavaLetterOrDigit( isLetter(char; int) isLetterOrDigit(char; int) isLowSurrogate( isLowerCase(char; int) isMirrored(char; int)
isSpace( isSpaceChar(char; int) isSupplementaryCodePoint( isSurrogate( isSurrogatePair( isTitleCase(char; int) isUnicodeIdentifierPart(char; int)
isUnicodeIdentifierStart(char; int) isUpperCase(char; int) isValidCodePoint( isWhitespace(char; int) lowSurrogate( new(char)
offsetByCodePoints(CharSequence,int,int; char[],int,int,int,int) reverseBytes( toChars(int; int,char[],int) toCodePoint( toLowerCase(char; int)
toString(char; int) toTitleCase(char; int) toUpperCase(char; int) valueOf( #java.lang.Character.Subset new(String) #java.lang.Character.UnicodeBlock
ADLAM AEGEAN_NUMBERS AHOM ALCHEMICAL_SYMBOLS ALPHABETIC_PRESENTATION_FORMS ANATOLIAN_HIEROGLYPHS ANCIENT_GREEK_MUSICAL_NOTATION ANCIENT_GREEK_NUMBERS
ANCIENT_SYMBOLS ARABIC ARABIC_EXTENDED_A ARABIC_EXTENDED_B ARABIC_EXTENDED_C ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS ARABIC_PRESENTATION_FORMS_A
ARABIC_PRESENTATION_FORMS_B ARABIC_SUPPLEMENT ARMENIAN ARROWS AVESTAN BALINESE BAMUM BAMUM_SUPPLEMENT BASIC_LATIN BASSA_VAH BATAK BENGALI BHAIKSUKI
BLOCK_ELEMENTS BOPOMOFO BOPOMOFO_EXTENDED BOX_DRAWING BRAHMI BRAILLE_PATTERNS BUGINESE BUHID BYZANTINE_MUSICAL_SYMBOLS CARIAN CAUCASIAN_ALBANIAN
CHAKMA CHAM CHEROKEE CHEROKEE_SUPPLEMENT CHESS_SYMBOLS CHORASMIAN CJK_COMPATIBILITY CJK_COMPATIBILITY_FORMS CJK_COMPATIBILITY_IDEOGRAPHS
CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT CJK_RADICALS_SUPPLEMENT CJK_STROKES CJK_SYMBOLS_AND_PUNCTUATION CJK_UNIFIED_IDEOGRAPHS
CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D
CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G CJK_UNIFIED_IDEOGRAPHS_EXTENSION_H
CJK_UNIFIED_IDEOGRAPHS_EXTENSION_I COMBINING_DIACRITICAL_MARKS COMBINING_DIACRITICAL_MARKS_EXTENDED COMBINING_DIACRITICAL_MARKS_SUPPLEMENT
COMBINING_HALF_MARKS COMBINING_MARKS_FOR_SYMBOLS COMMON_INDIC_NUMBER_FORMS CONTROL_PICTURES COPTIC COPTIC_EPACT_NUMBERS COUNTING_ROD_NUMERALS
CUNEIFORM CUNEIFORM_NUMBERS_AND_PUNCTUATION CURRENCY_SYMBOLS CYPRIOT_SYLLABARY CYPRO_MINOAN CYRILLIC CYRILLIC_EXTENDED_A CYRILLIC_EXTENDED_B
CYRILLIC_EXTENDED_C CYRILLIC_EXTENDED_D CYRILLIC_SUPPLEMENTARY DESERET DEVANAGARI DEVANAGARI_EXTENDED DEVANAGARI_EXTENDED_A DINGBATS DIVES_AKURU DOGRA
DOMINO_TILES DUPLOYAN EARLY_DYNASTIC_CUNEIFORM EGYPTIAN_HIEROGLYPHS EGYPTIAN_HIEROGLYPHS_EXTENDED_A EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS ELBASAN
ELYMAIC EMOTICONS ENCLOSED_ALPHANUMERICS ENCLOSED_ALPHANUMERIC_SUPPLEMENT ENCLOSED_CJK_LETTERS_AND_MONTHS ENCLOSED_IDEOGRAPHIC_SUPPLEMENT ETHIOPIC
ETHIOPIC_EXTENDED ETHIOPIC_EXTENDED_A ETHIOPIC_EXTENDED_B ETHIOPIC_SUPPLEMENT GARAY GENERAL_PUNCTUATION GEOMETRIC_SHAPES GEOMETRIC_SHAPES_EXTENDED
GEORGIAN GEORGIAN_EXTENDED GEORGIAN_SUPPLEMENT GLAGOLITIC GLAGOLITIC_SUPPLEMENT GOTHIC GRANTHA GREEK GREEK_EXTENDED GUJARATI GUNJALA_GONDI GURMUKHI
GURUNG_KHEMA HALFWIDTH_AND_FULLWIDTH_FORMS HANGUL_COMPATIBILITY_JAMO HANGUL_JAMO HANGUL_JAMO_EXTENDED_A HANGUL_JAMO_EXTENDED_B HANGUL_SYLLABLES
HANIFI_ROHINGYA HANUNOO HATRAN HEBREW HIGH_PRIVATE_USE_SURROGATES HIGH_SURROGATES HIRAGANA IDEOGRAPHIC_DESCRIPTION_CHARACTERS
IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION IMPERIAL_ARAMAIC INDIC_SIYAQ_NUMBERS INSCRIPTIONAL_PAHLAVI INSCRIPTIONAL_PARTHIAN IPA_EXTENSIONS JAVANESE KAITHI
KAKTOVIK_NUMERALS KANA_EXTENDED_A KANA_EXTENDED_B KANA_SUPPLEMENT KANBUN KANGXI_RADICALS KANNADA KATAKANA KATAKANA_PHONETIC_EXTENSIONS KAWI KAYAH_LI
KHAROSHTHI KHITAN_SMALL_SCRIPT KHMER KHMER_SYMBOLS KHOJKI KHUDAWADI KIRAT_RAI LAO LATIN_1_SUPPLEMENT LATIN_EXTENDED_A LATIN_EXTENDED_ADDITIONAL
LATIN_EXTENDED_B LATIN_EXTENDED_C LATIN_EXTENDED_D LATIN_EXTENDED_E LATIN_EXTENDED_F LATIN_EXTENDED_G LEPCHA LETTERLIKE_SYMBOLS LIMBU LINEAR_A
LINEAR_B_IDEOGRAMS LINEAR_B_SYLLABARY LISU LISU_SUPPLEMENT LOW_SURROGATES LYCIAN LYDIAN MAHAJANI MAHJONG_TILES MAKASAR MALAYALAM MANDAIC MANICHAEAN
MARCHEN MASARAM_GONDI MATHEMATICAL_ALPHANUMERIC_SYMBOLS MATHEMATICAL_OPERATORS MAYAN_NUMERALS MEDEFAIDRIN MEETEI_MAYEK MEETEI_MAYEK_EXTENSIONS
MENDE_KIKAKUI MEROITIC_CURSIVE MEROITIC_HIEROGLYPHS MIAO MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B
MISCELLANEOUS_SYMBOLS MISCELLANEOUS_SYMBOLS_AND_ARROWS MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS MISCELLANEOUS_TECHNICAL MODI MODIFIER_TONE_LETTERS
MONGOLIAN MONGOLIAN_SUPPLEMENT MRO MULTANI MUSICAL_SYMBOLS MYANMAR MYANMAR_EXTENDED_A MYANMAR_EXTENDED_B MYANMAR_EXTENDED_C NABATAEAN NAG_MUNDARI
NANDINAGARI NEWA NEW_TAI_LUE NKO NUMBER_FORMS NUSHU NYIAKENG_PUACHUE_HMONG OGHAM OLD_HUNGARIAN OLD_ITALIC OLD_NORTH_ARABIAN OLD_PERMIC OLD_PERSIAN
OLD_SOGDIAN OLD_SOUTH_ARABIAN OLD_TURKIC OLD_UYGHUR OL_CHIKI OL_ONAL OPTICAL_CHARACTER_RECOGNITION ORIYA ORNAMENTAL_DINGBATS OSAGE OSMANYA
OTTOMAN_SIYAQ_NUMBERS PAHAWH_HMONG PALMYRENE PAU_CIN_HAU PHAGS_PA PHAISTOS_DISC PHOENICIAN PHONETIC_EXTENSIONS PHONETIC_EXTENSIONS_SUPPLEMENT
PLAYING_CARDS PRIVATE_USE_AREA PSALTER_PAHLAVI REJANG RUMI_NUMERAL_SYMBOLS RUNIC SAMARITAN SAURASHTRA SHARADA SHAVIAN SHORTHAND_FORMAT_CONTROLS
SIDDHAM SINHALA SINHALA_ARCHAIC_NUMBERS SMALL_FORM_VARIANTS SMALL_KANA_EXTENSION SOGDIAN SORA_SOMPENG SOYOMBO SPACING_MODIFIER_LETTERS SPECIALS
SUNDANESE SUNDANESE_SUPPLEMENT SUNUWAR SUPERSCRIPTS_AND_SUBSCRIPTS SUPPLEMENTAL_ARROWS_A SUPPLEMENTAL_ARROWS_B SUPPLEMENTAL_ARROWS_C
SUPPLEMENTAL_MATHEMATICAL_OPERATORS SUPPLEMENTAL_PUNCTUATION SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS SUPPLEMENTARY_PRIVATE_USE_AREA_A
SUPPLEMENTARY_PRIVATE_USE_AREA_B SURROGATES_AREA SUTTON_SIGNWRITING SYLOTI_NAGRI SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A SYMBOLS_FOR_LEGACY_COMPUTING
SYMBOLS_FOR_LEGACY_COMPUTING_SUPPLEMENT SYRIAC SYRIAC_SUPPLEMENT TAGALOG TAGBANWA TAGS TAI_LE TAI_THAM TAI_VIET TAI_XUAN_JING_SYMBOLS TAKRI TAMIL
TAMIL_SUPPLEMENT TANGSA TANGUT TANGUT_COMPONENTS TANGUT_SUPPLEMENT TELUGU THAANA THAI TIBETAN TIFINAGH TIRHUTA TODHRI TOTO TRANSPORT_AND_MAP_SYMBOLS
TULU_TIGALARI UGARITIC UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED
UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED_A VAI VARIATION_SELECTORS VARIATION_SELECTORS_SUPPLEMENT VEDIC_EXTENSIONS VERTICAL_FORMS VITHKUQI
WANCHO WARANG_CITI YEZIDI YIJING_HEXAGRAM_SYMBOLS YI_RADICALS YI_SYLLABLES ZANABAZAR_SQUARE ZNAMENNY_MUSICAL_NOTATION forName( of(char; int)
#java.lang.Character.UnicodeScript ADLAM AHOM ANATOLIAN_HIEROGLYPHS ARABIC ARMENIAN AVESTAN BALINESE BAMUM BASSA_VAH BATAK BENGALI BHAIKSUKI BOPOMOFO
BRAHMI BRAILLE BUGINESE BUHID CANADIAN_ABORIGINAL CARIAN CAUCASIAN_ALBANIAN CHAKMA CHAM CHEROKEE CHORASMIAN COMMON COPTIC CUNEIFORM CYPRIOT
CYPRO_MINOAN CYRILLIC DESERET DEVANAGARI DIVES_AKURU DOGRA DUPLOYAN EGYPTIAN_HIEROGLYPHS ELBASAN ELYMAIC ETHIOPIC GARAY GEORGIAN GLAGOLITIC GOTHIC
GRANTHA GREEK GUJARATI GUNJALA_GONDI GURMUKHI GURUNG_KHEMA HAN HANGUL HANIFI_ROHINGYA HANUNOO HATRAN HEBREW HIRAGANA IMPERIAL_ARAMAIC INHERITED
INSCRIPTIONAL_PAHLAVI INSCRIPTIONAL_PARTHIAN JAVANESE KAITHI KANNADA KATAKANA KAWI KAYAH_LI KHAROSHTHI KHITAN_SMALL_SCRIPT KHMER KHOJKI KHUDAWADI
KIRAT_RAI LAO LATIN LEPCHA LIMBU LINEAR_A LINEAR_B LISU LYCIAN LYDIAN MAHAJANI MAKASAR MALAYALAM MANDAIC MANICHAEAN MARCHEN MASARAM_GONDI MEDEFAIDRIN
MEETEI_MAYEK MENDE_KIKAKUI MEROITIC_CURSIVE MEROITIC_HIEROGLYPHS MIAO MODI MONGOLIAN MRO MULTANI MYANMAR NABATAEAN NAG_MUNDARI NANDINAGARI NEWA
NEW_TAI_LUE NKO NUSHU NYIAKENG_PUACHUE_HMONG OGHAM OLD_HUNGARIAN OLD_ITALIC OLD_NORTH_ARABIAN OLD_PERMIC OLD_PERSIAN OLD_SOGDIAN OLD_SOUTH_ARABIAN
OLD_TURKIC OLD_UYGHUR OL_CHIKI OL_ONAL ORIYA OSAGE OSMANYA PAHAWH_HMONG PALMYRENE PAU_CIN_HAU PHAGS_PA PHOENICIAN PSALTER_PAHLAVI REJANG RUNIC
SAMARITAN SAURASHTRA SHARADA SHAVIAN SIDDHAM SIGNWRITING SINHALA SOGDIAN SORA_SOMPENG SOYOMBO SUNDANESE SUNUWAR SYLOTI_NAGRI SYRIAC TAGALOG TAGBANWA
TAI_LE TAI_THAM TAI_VIET TAKRI TAMIL TANGSA TANGUT TELUGU THAANA THAI TIBETAN TIFINAGH TIRHUTA TODHRI TOTO TULU_TIGALARI UGARITIC UNKNOWN VAI VITHKUQI
WANCHO WARANG_CITI YEZIDI YI ZANABAZAR_SQUARE forName( of( #java.lang.Class OfField OfMethod accessFlags( arrayType( asSubclass( cast( componentType(
describeConstable( descriptorString( desiredAssertionStatus( forName(Module,String; String; String,boolean,ClassLoader) forPrimitiveName(
getAnnotatedInterfaces( getAnnotatedSuperclass( getCanonicalName( getClassLoader( getClasses( getComponentType( getConstructor( getConstructors(
getDeclaredClasses( getDeclaredConstructor( getDeclaredConstructors( getDeclaredField( getDeclaredFields( getDeclaredMethod( getDeclaredMethods(
getDeclaringClass( getEnclosingClass( getEnclosingConstructor( getEnclosingMethod( getEnumConstants( getField( getFields( getGenericInterfaces(
getGenericSuperclass( getInterfaces( getMethod( getMethods( getModifiers( getModule( getName( getNestHost( getNestMembers( getPackage( getPackageName(
getPermittedSubclasses( getProtectionDomain( getRecordComponents( getResource( getResourceAsStream( getSigners( getSimpleName( getSuperclass(
isAnnotation( isAnonymousClass( isArray( isAssignableFrom( isEnum( isHidden( isInstance( isInterface( isLocalClass( isMemberClass( isNestmateOf(
isPrimitive( isRecord( isSealed( isSynthetic( newInstance( toGenericString( #java.lang.ClassCastException new(; String)
#java.lang.ClassCircularityError new(; String) #java.lang.ClassFormatError new(; String) #java.lang.ClassLoader clearAssertionStatus(
defineClass(String,ByteBuffer,ProtectionDomain; String,byte[],int,int; String,byte[],int,int,ProtectionDomain; byte[],int,int) definePackage(
findClass(String; String,String) findLibrary( findLoadedClass( findResource(String; String,String) findResources( findSystemClass(
getClassLoadingLock( getDefinedPackage( getDefinedPackages( getName( getPackage( getPackages( getParent( getPlatformClassLoader( getResource(
getResourceAsStream( getResources( getSystemClassLoader( getSystemResource( getSystemResourceAsStream( getSystemResources( getUnnamedModule(
isRegisteredAsParallelCapable( loadClass(String; String,boolean) new(; ClassLoader; String,ClassLoader) registerAsParallelCapable( resolveClass(
resources( setClassAssertionStatus( setDefaultAssertionStatus( setPackageAssertionStatus( setSigners( #java.lang.ClassNotFoundException getException(
new(; String; String,Throwable) #java.lang.ClassValue computeValue( get( new() remove( #java.lang.CloneNotSupportedException new(; String)
#java.lang.Comparable compareTo( #java.lang.Deprecated forRemoval( since( #java.lang.Double BYTES MAX_EXPONENT MAX_VALUE MIN_EXPONENT MIN_NORMAL
MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY PRECISION SIZE TYPE compare( compareTo(Double) describeConstable( doubleToLongBits(
doubleToRawLongBits( hashCode(double) isFinite( isInfinite(; double) isNaN(; double) longBitsToDouble( max( min( new(String; double) parseDouble(
resolveConstantDesc( sum( toHexString( toString(double) valueOf(String; double) #java.lang.Enum EnumDesc compareTo(Enum) describeConstable(
getDeclaringClass( name( new(String,int) ordinal( valueOf( #java.lang.Enum.EnumDesc bootstrapArgs( bootstrapArgsList( bootstrapMethod( constantName(
constantType( of(ClassDesc,String; DirectMethodHandleDesc; DirectMethodHandleDesc,ConstantDesc*) ofCanonical( ofNamed( resolveConstantDesc(
#java.lang.EnumConstantNotPresentException constantName( enumType( new(Class,String) #java.lang.Error new(; String; String,Throwable;
String,Throwable,boolean,boolean; Throwable) #java.lang.Exception new(; String; String,Throwable; String,Throwable,boolean,boolean; Throwable)
#java.lang.ExceptionInInitializerError getException( new(; String; Throwable) #java.lang.Float BYTES MAX_EXPONENT MAX_VALUE MIN_EXPONENT MIN_NORMAL
MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY PRECISION SIZE TYPE compare( compareTo(Float) describeConstable( float16ToFloat( floatToFloat16(
floatToIntBits( floatToRawIntBits( hashCode(float) intBitsToFloat( isFinite( isInfinite(; float) isNaN(; float) max( min( new(String; double; float)
parseFloat( resolveConstantDesc( sum( toHexString( toString(float) valueOf(String; float) #java.lang.IO print( println(; Object) readln(; String)
#java.lang.IllegalAccessError new(; String) #java.lang.IllegalAccessException new(; String) #java.lang.IllegalArgumentException new(; String;
String,Throwable; Throwable) #java.lang.IllegalCallerException new(; String; String,Throwable; Throwable) #java.lang.IllegalMonitorStateException
new(; String) #java.lang.IllegalStateException new(; String; String,Throwable; Throwable) #java.lang.IllegalThreadStateException new(; String)
#java.lang.IncompatibleClassChangeError new(; String) #java.lang.IndexOutOfBoundsException new(; String; int; long) #java.lang.InstantiationError
new(; String) #java.lang.InstantiationException new(; String) #java.lang.Integer BYTES MAX_VALUE MIN_VALUE SIZE TYPE bitCount( compare(
compareTo(Integer) compareUnsigned( compress( decode( describeConstable( divideUnsigned( expand( getInteger(String; String,Integer; String,int)
hashCode(int) highestOneBit( lowestOneBit( max( min( new(String; int) numberOfLeadingZeros( numberOfTrailingZeros( parseInt(CharSequence,int,int,int;
String; String,int) parseUnsignedInt(CharSequence,int,int,int; String; String,int) remainderUnsigned( resolveConstantDesc( reverse( reverseBytes(
rotateLeft( rotateRight( signum( sum( toBinaryString( toHexString( toOctalString( toString(int; int,int) toUnsignedLong( toUnsignedString(int;
int,int) valueOf(String; String,int; int) #java.lang.InternalError new(; String; String,Throwable; Throwable) #java.lang.InterruptedException new(;
String) #java.lang.Iterable forEach( iterator( spliterator( #java.lang.LayerInstantiationException new(; String; String,Throwable; Throwable)
#java.lang.LinkageError new(; String; String,Throwable) #java.lang.Long BYTES MAX_VALUE MIN_VALUE SIZE TYPE bitCount( compare( compareTo(Long)
compareUnsigned( compress( decode( describeConstable( divideUnsigned( expand( getLong(String; String,Long; String,long) hashCode(long) highestOneBit(
lowestOneBit( max( min( new(String; long) numberOfLeadingZeros( numberOfTrailingZeros( parseLong(CharSequence,int,int,int; String; String,int)
parseUnsignedLong(CharSequence,int,int,int; String; String,int) remainderUnsigned( resolveConstantDesc( reverse( reverseBytes( rotateLeft(
rotateRight( signum( sum( toBinaryString( toHexString( toOctalString( toString(long; long,int) toUnsignedString(long; long,int) valueOf(String;
String,int; long) #java.lang.MatchException new(String,Throwable) #java.lang.Math E IEEEremainder( PI TAU abs(double; float; int; long) absExact(int;
long) acos( addExact(int,int; long,long) asin( atan( atan2( cbrt( ceil( ceilDiv(int,int; long,int; long,long) ceilDivExact(int,int; long,long)
ceilMod(int,int; long,int; long,long) clamp(double,double,double; float,float,float; long,int,int; long,long,long) copySign(double,double;
float,float) cos( cosh( decrementExact(int; long) divideExact(int,int; long,long) exp( expm1( floor( floorDiv(int,int; long,int; long,long)
floorDivExact(int,int; long,long) floorMod(int,int; long,int; long,long) fma(double,double,double; float,float,float) getExponent(double; float)
hypot( incrementExact(int; long) log( log10( log1p( max(double,double; float,float; int,int; long,long) min(double,double; float,float; int,int;
long,long) multiplyExact(int,int; long,int; long,long) multiplyFull( multiplyHigh( negateExact(int; long) nextAfter(double,double; float,double)
nextDown(double; float) nextUp(double; float) pow( powExact(int,int; long,int) random( rint( round(double; float) scalb(double,int; float,int)
signum(double; float) sin( sinh( sqrt( subtractExact(int,int; long,long) tan( tanh( toDegrees( toIntExact( toRadians( ulp(double; float)
unsignedMultiplyExact(int,int; long,int; long,long) unsignedMultiplyHigh( unsignedPowExact(int,int; long,int) #java.lang.NegativeArraySizeException
new(; String) #java.lang.NoClassDefFoundError new(; String) #java.lang.NoSuchFieldError new(; String) #java.lang.NoSuchFieldException new(; String)
#java.lang.NoSuchMethodError new(; String) #java.lang.NoSuchMethodException new(; String) #java.lang.NullPointerException new(; String)
#java.lang.Number byteValue( doubleValue( floatValue( intValue( longValue( new() shortValue( #java.lang.NumberFormatException new(; String)
#java.lang.Object clone( equals( finalize( getClass( hashCode( new() notify( notifyAll( toString( wait(; long; long,int) #java.lang.OutOfMemoryError
new(; String) #java.lang.Package getImplementationTitle( getImplementationVendor( getImplementationVersion( getName( getPackage( getPackages(
getSpecificationTitle( getSpecificationVendor( getSpecificationVersion( isCompatibleWith( isSealed(; URL) #java.lang.Readable read( #java.lang.Record
new() #java.lang.ReflectiveOperationException new(; String; String,Throwable; Throwable) #java.lang.Runnable run( #java.lang.Runtime Version
addShutdownHook( availableProcessors( exec(String; String,String[]; String,String[],File; String[]; String[],String[]; String[],String[],File) exit(
freeMemory( gc( getRuntime( halt( load( loadLibrary( maxMemory( removeShutdownHook( runFinalization( totalMemory( version( #java.lang.Runtime.Version
build( compareTo(Version) compareToIgnoreOptional( equalsIgnoreOptional( feature( interim( major( minor( optional( parse( patch( pre( security(
update( version( #java.lang.RuntimeException new(; String; String,Throwable; String,Throwable,boolean,boolean; Throwable) #java.lang.SecurityException
new(; String; String,Throwable; Throwable) #java.lang.Short BYTES MAX_VALUE MIN_VALUE SIZE TYPE compare( compareTo(Short) compareUnsigned( decode(
describeConstable( hashCode(short) new(String; short) parseShort(String; String,int) reverseBytes( toString(short) toUnsignedInt( toUnsignedLong(
valueOf(String; String,int; short) #java.lang.StackOverflowError new(; String) #java.lang.StackTraceElement getClassLoaderName( getClassName(
getFileName( getLineNumber( getMethodName( getModuleName( getModuleVersion( isNativeMethod( new(String,String,String,String,String,String,int;
String,String,String,int) #java.lang.StrictMath E IEEEremainder( PI TAU abs(double; float; int; long) absExact(int; long) acos( addExact(int,int;
long,long) asin( atan( atan2( cbrt( ceil( ceilDiv(int,int; long,int; long,long) ceilDivExact(int,int; long,long) ceilMod(int,int; long,int; long,long)
clamp(double,double,double; float,float,float; long,int,int; long,long,long) copySign(double,double; float,float) cos( cosh( decrementExact(int; long)
divideExact(int,int; long,long) exp( expm1( floor( floorDiv(int,int; long,int; long,long) floorDivExact(int,int; long,long) floorMod(int,int;
long,int; long,long) fma(double,double,double; float,float,float) getExponent(double; float) hypot( incrementExact(int; long) log( log10( log1p(
max(double,double; float,float; int,int; long,long) min(double,double; float,float; int,int; long,long) multiplyExact(int,int; long,int; long,long)
multiplyFull( multiplyHigh( negateExact(int; long) nextAfter(double,double; float,double) nextDown(double; float) nextUp(double; float) pow(
powExact(int,int; long,int) random( rint( round(double; float) scalb(double,int; float,int) signum(double; float) sin( sinh( sqrt(
subtractExact(int,int; long,long) tan( tanh( toDegrees( toIntExact( toRadians( ulp(double; float) unsignedMultiplyExact(int,int; long,int; long,long)
unsignedMultiplyHigh( unsignedPowExact(int,int; long,int) #java.lang.String CASE_INSENSITIVE_ORDER codePointAt( codePointBefore( codePointCount(
compareTo(String) compareToIgnoreCase( concat( contains( contentEquals(CharSequence; StringBuffer) copyValueOf(char[]; char[],int,int)
describeConstable( endsWith( equalsIgnoreCase( format(Locale,String,Object*; String,Object*) formatted( getBytes(; Charset; String;
int,int,byte[],int) indent( indexOf(String; String,int; String,int,int; int; int,int; int,int,int) intern( isBlank( join(CharSequence,CharSequence*;
CharSequence,Iterable) lastIndexOf(String; String,int; int; int,int) lines( matches( new(; String; StringBuffer; StringBuilder; byte[];
byte[],Charset; byte[],String; byte[],int; byte[],int,int; byte[],int,int,Charset; byte[],int,int,String; byte[],int,int,int; char[]; char[],int,int;
int[],int,int) offsetByCodePoints( regionMatches(boolean,int,String,int,int; int,String,int,int) repeat( replace(CharSequence,CharSequence; char,char)
replaceAll( replaceFirst( resolveConstantDesc( split(String; String,int) splitWithDelimiters( startsWith(String; String,int) strip( stripIndent(
stripLeading( stripTrailing( substring(int; int,int) toCharArray( toLowerCase(; Locale) toUpperCase(; Locale) transform( translateEscapes( trim(
valueOf(Object; boolean; char; char[]; char[],int,int; double; float; int; long) #java.lang.StringBuffer append(Object; String; StringBuffer; boolean;
char[]; char[],int,int; double; float; int; long) appendCodePoint( capacity( codePointAt( codePointBefore( codePointCount( compareTo(StringBuffer)
delete( deleteCharAt( ensureCapacity( indexOf(String; String,int) insert(int,CharSequence; int,CharSequence,int,int; int,Object; int,String;
int,boolean; int,char; int,char[]; int,char[],int,int; int,double; int,float; int,int; int,long) lastIndexOf(String; String,int) new(; CharSequence;
String; int) offsetByCodePoints( repeat(CharSequence,int; int,int) replace( reverse( setCharAt( setLength( substring(int; int,int) trimToSize(
#java.lang.StringBuilder append(Object; String; StringBuffer; boolean; char[]; char[],int,int; double; float; int; long) appendCodePoint( capacity(
codePointAt( codePointBefore( codePointCount( compareTo(StringBuilder) delete( deleteCharAt( ensureCapacity( indexOf(String; String,int)
insert(int,CharSequence; int,CharSequence,int,int; int,Object; int,String; int,boolean; int,char; int,char[]; int,char[],int,int; int,double;
int,float; int,int; int,long) lastIndexOf(String; String,int) new(; CharSequence; String; int) offsetByCodePoints( repeat(CharSequence,int; int,int)
replace( reverse( setCharAt( setLength( substring(int; int,int) trimToSize( #java.lang.StringIndexOutOfBoundsException new(; String; int)
#java.lang.SuppressWarnings value( #java.lang.System Logger LoggerFinder arraycopy( clearProperty( console( currentTimeMillis( err exit( gc(
getLogger(String; String,ResourceBundle) getProperties( getProperty(String; String,String) getSecurityManager( getenv(; String) identityHashCode( in
inheritedChannel( lineSeparator( load( loadLibrary( mapLibraryName( nanoTime( out runFinalization( setErr( setIn( setOut( setProperties( setProperty(
setSecurityManager( #java.lang.System.Logger Level getName( isLoggable( log(Level,Object; Level,ResourceBundle,String,Object*;
Level,ResourceBundle,String,Throwable; Level,String; Level,String,Object*; Level,String,Throwable; Level,Supplier; Level,Supplier,Throwable)
#java.lang.System.Logger.Level ALL DEBUG ERROR INFO OFF TRACE WARNING getName( getSeverity( #java.lang.System.LoggerFinder getLocalizedLogger(
getLogger( getLoggerFinder( new() #java.lang.Thread Builder MAX_PRIORITY MIN_PRIORITY NORM_PRIORITY State UncaughtExceptionHandler activeCount(
checkAccess( currentThread( dumpStack( enumerate( getAllStackTraces( getContextClassLoader( getDefaultUncaughtExceptionHandler( getId( getName(
getPriority( getStackTrace( getState( getThreadGroup( getUncaughtExceptionHandler( holdsLock( interrupt( interrupted( isAlive( isDaemon(
isInterrupted( isVirtual( join(; Duration; long; long,int) new(; Runnable; Runnable,String; String; ThreadGroup,Runnable; ThreadGroup,Runnable,String;
ThreadGroup,Runnable,String,long; ThreadGroup,Runnable,String,long,boolean; ThreadGroup,String) ofPlatform( ofVirtual( onSpinWait(
setContextClassLoader( setDaemon( setDefaultUncaughtExceptionHandler( setName( setPriority( setUncaughtExceptionHandler( sleep(Duration; long;
long,int) start( startVirtualThread( stop( threadId( yield( #java.lang.Thread.Builder OfPlatform OfVirtual factory( inheritInheritableThreadLocals(
name(String; String,long) start( uncaughtExceptionHandler( unstarted( #java.lang.Thread.Builder.OfPlatform daemon(; boolean) group( priority(
stackSize( #java.lang.Thread.State BLOCKED NEW RUNNABLE TERMINATED TIMED_WAITING WAITING #java.lang.Thread.UncaughtExceptionHandler uncaughtException(
#java.lang.ThreadLocal get( initialValue( new() remove( set( withInitial( #java.lang.Throwable addSuppressed( fillInStackTrace( getCause(
getLocalizedMessage( getMessage( getStackTrace( getSuppressed( initCause( new(; String; String,Throwable; String,Throwable,boolean,boolean; Throwable)
printStackTrace(; PrintStream; PrintWriter) setStackTrace( #java.lang.TypeNotPresentException new(String,Throwable) typeName( #java.lang.UnknownError
new(; String) #java.lang.UnsatisfiedLinkError new(; String) #java.lang.UnsupportedClassVersionError new(; String)
#java.lang.UnsupportedOperationException new(; String; String,Throwable; Throwable) #java.lang.VerifyError new(; String)
#java.lang.VirtualMachineError new(; String; String,Throwable; Throwable) #java.lang.Void TYPE #java.lang.annotation.Annotation annotationType(
#java.lang.annotation.ElementType ANNOTATION_TYPE CONSTRUCTOR FIELD LOCAL_VARIABLE METHOD MODULE PACKAGE PARAMETER RECORD_COMPONENT TYPE
TYPE_PARAMETER TYPE_USE #java.lang.annotation.Repeatable value( #java.lang.annotation.Retention value( #java.lang.annotation.RetentionPolicy CLASS
RUNTIME SOURCE #java.lang.annotation.Target value( #java.lang.ref.Reference clear( enqueue( get( isEnqueued( reachabilityFence( refersTo(
#java.lang.ref.ReferenceQueue new() poll( remove(; long) #java.lang.ref.SoftReference new(Object; Object,ReferenceQueue) #java.lang.ref.WeakReference
new(Object; Object,ReferenceQueue) #java.lang.reflect.AccessibleObject canAccess( isAccessible( new() setAccessible(AccessibleObject[],boolean;
boolean) trySetAccessible( #java.lang.reflect.AnnotatedElement getAnnotation( getAnnotations( getAnnotationsByType( getDeclaredAnnotation(
getDeclaredAnnotations( getDeclaredAnnotationsByType( isAnnotationPresent( #java.lang.reflect.Array get( getBoolean( getByte( getChar( getDouble(
getFloat( getInt( getLength( getLong( getShort( newInstance(Class,int; Class,int*) set( setBoolean( setByte( setChar( setDouble( setFloat( setInt(
setLong( setShort( #java.lang.reflect.Constructor newInstance( #java.lang.reflect.Executable getAnnotatedExceptionTypes( getAnnotatedParameterTypes(
getAnnotatedReceiverType( getAnnotatedReturnType( getExceptionTypes( getGenericExceptionTypes( getGenericParameterTypes( getParameterAnnotations(
getParameterCount( getParameterTypes( getParameters( isVarArgs( toGenericString( #java.lang.reflect.Field get( getAnnotatedType( getBoolean( getByte(
getChar( getDouble( getFloat( getGenericType( getInt( getLong( getShort( getType( isEnumConstant( set( setBoolean( setByte( setChar( setDouble(
setFloat( setInt( setLong( setShort( toGenericString( #java.lang.reflect.GenericArrayType getGenericComponentType(
#java.lang.reflect.GenericDeclaration getTypeParameters( #java.lang.reflect.InaccessibleObjectException new(; String)
#java.lang.reflect.InvocationTargetException getTargetException( new(; Throwable; Throwable,String) #java.lang.reflect.Member DECLARED PUBLIC
accessFlags( getDeclaringClass( getModifiers( getName( isSynthetic( #java.lang.reflect.Method getDefaultValue( getGenericReturnType( getReturnType(
invoke( isBridge( isDefault( #java.lang.reflect.Modifier ABSTRACT FINAL INTERFACE NATIVE PRIVATE PROTECTED PUBLIC STATIC STRICT SYNCHRONIZED TRANSIENT
VOLATILE classModifiers( constructorModifiers( fieldModifiers( interfaceModifiers( isAbstract( isFinal( isInterface( isNative( isPrivate( isProtected(
isPublic( isStatic( isStrict( isSynchronized( isTransient( isVolatile( methodModifiers( parameterModifiers( toString(int) #java.lang.reflect.Parameter
accessFlags( getAnnotatedType( getDeclaringExecutable( getModifiers( getName( getParameterizedType( getType( isImplicit( isNamePresent( isSynthetic(
isVarArgs( #java.lang.reflect.ParameterizedType getActualTypeArguments( getOwnerType( getRawType( #java.lang.reflect.RecordComponent getAccessor(
getAnnotatedType( getDeclaringRecord( getGenericSignature( getGenericType( getName( getType( #java.lang.reflect.Type getTypeName(
#java.lang.reflect.TypeVariable getAnnotatedBounds( getBounds( getGenericDeclaration( getName( #java.lang.reflect.UndeclaredThrowableException
getUndeclaredThrowable( new(Throwable; Throwable,String) #java.lang.reflect.WildcardType getLowerBounds( getUpperBounds( #java.math.BigDecimal ONE
ROUND_CEILING ROUND_DOWN ROUND_FLOOR ROUND_HALF_DOWN ROUND_HALF_EVEN ROUND_HALF_UP ROUND_UNNECESSARY ROUND_UP TEN TWO ZERO abs(; MathContext)
add(BigDecimal; BigDecimal,MathContext) byteValueExact( compareTo(BigDecimal) divide(BigDecimal; BigDecimal,MathContext; BigDecimal,RoundingMode;
BigDecimal,int; BigDecimal,int,RoundingMode; BigDecimal,int,int) divideAndRemainder(BigDecimal; BigDecimal,MathContext)
divideToIntegralValue(BigDecimal; BigDecimal,MathContext) intValueExact( longValueExact( max( min( movePointLeft( movePointRight( multiply(BigDecimal;
BigDecimal,MathContext) negate(; MathContext) new(BigInteger; BigInteger,MathContext; BigInteger,int; BigInteger,int,MathContext; String;
String,MathContext; char[]; char[],MathContext; char[],int,int; char[],int,int,MathContext; double; double,MathContext; int; int,MathContext; long;
long,MathContext) plus(; MathContext) pow(int; int,MathContext) precision( remainder(BigDecimal; BigDecimal,MathContext) round( scale(
scaleByPowerOfTen( setScale(int; int,RoundingMode; int,int) shortValueExact( signum( sqrt( stripTrailingZeros( subtract(BigDecimal;
BigDecimal,MathContext) toBigInteger( toBigIntegerExact( toEngineeringString( toPlainString( ulp( unscaledValue( valueOf(double; long; long,int)
#java.math.BigInteger ONE TEN TWO ZERO abs( add( and( andNot( bitCount( bitLength( byteValueExact( clearBit( compareTo(BigInteger) divide(
divideAndRemainder( flipBit( gcd( getLowestSetBit( intValueExact( isProbablePrime( longValueExact( max( min( mod( modInverse( modPow( multiply(
negate( new(String; String,int; byte[]; byte[],int,int; int,Random; int,byte[]; int,byte[],int,int; int,int,Random) nextProbablePrime( not( or(
parallelMultiply( pow( probablePrime( remainder( setBit( shiftLeft( shiftRight( shortValueExact( signum( sqrt( sqrtAndRemainder( subtract( testBit(
toByteArray( toString(int) valueOf( xor( #java.math.MathContext DECIMAL128 DECIMAL32 DECIMAL64 UNLIMITED getPrecision( getRoundingMode( new(String;
int; int,RoundingMode) #java.math.RoundingMode CEILING DOWN FLOOR HALF_DOWN HALF_EVEN HALF_UP UNNECESSARY UP valueOf(int) #java.nio.Buffer array(
arrayOffset( capacity( clear( duplicate( flip( hasArray( hasRemaining( isDirect( isReadOnly( limit(; int) mark( position(; int) remaining( reset(
rewind( slice(; int,int) #java.nio.BufferOverflowException new() #java.nio.BufferUnderflowException new() #java.nio.ByteBuffer alignedSlice(
alignmentOffset( allocate( allocateDirect( asCharBuffer( asDoubleBuffer( asFloatBuffer( asIntBuffer( asLongBuffer( asReadOnlyBuffer( asShortBuffer(
compact( compareTo(ByteBuffer) get(; byte[]; byte[],int,int; int; int,byte[]; int,byte[],int,int) getChar(; int) getDouble(; int) getFloat(; int)
getInt(; int) getLong(; int) getShort(; int) mismatch( order(; ByteOrder) put(ByteBuffer; byte; byte[]; byte[],int,int; int,ByteBuffer,int,int;
int,byte; int,byte[]; int,byte[],int,int) putChar(char; int,char) putDouble(double; int,double) putFloat(float; int,float) putInt(int; int,int)
putLong(int,long; long) putShort(int,short; short) wrap(byte[]; byte[],int,int) #java.nio.ByteOrder BIG_ENDIAN LITTLE_ENDIAN nativeOrder(
#java.nio.CharBuffer allocate( asReadOnlyBuffer( compact( compareTo(CharBuffer) get(; char[]; char[],int,int; int; int,char[]; int,char[],int,int)
mismatch( order( put(CharBuffer; String; String,int,int; char; char[]; char[],int,int; int,CharBuffer,int,int; int,char; int,char[];
int,char[],int,int) wrap(CharSequence; CharSequence,int,int; char[]; char[],int,int) #java.nio.DoubleBuffer allocate( asReadOnlyBuffer( compact(
compareTo(DoubleBuffer) get(; double[]; double[],int,int; int; int,double[]; int,double[],int,int) mismatch( order( put(DoubleBuffer; double;
double[]; double[],int,int; int,DoubleBuffer,int,int; int,double; int,double[]; int,double[],int,int) wrap(double[]; double[],int,int)
#java.nio.FloatBuffer allocate( asReadOnlyBuffer( compact( compareTo(FloatBuffer) get(; float[]; float[],int,int; int; int,float[];
int,float[],int,int) mismatch( order( put(FloatBuffer; float; float[]; float[],int,int; int,FloatBuffer,int,int; int,float; int,float[];
int,float[],int,int) wrap(float[]; float[],int,int) #java.nio.IntBuffer allocate( asReadOnlyBuffer( compact( compareTo(IntBuffer) get(; int;
int,int[]; int,int[],int,int; int[]; int[],int,int) mismatch( order( put(IntBuffer; int; int,IntBuffer,int,int; int,int; int,int[]; int,int[],int,int;
int[]; int[],int,int) wrap(int[]; int[],int,int) #java.nio.InvalidMarkException new() #java.nio.LongBuffer allocate( asReadOnlyBuffer( compact(
compareTo(LongBuffer) get(; int; int,long[]; int,long[],int,int; long[]; long[],int,int) mismatch( order( put(LongBuffer; int,LongBuffer,int,int;
int,long; int,long[]; int,long[],int,int; long; long[]; long[],int,int) wrap(long[]; long[],int,int) #java.nio.ReadOnlyBufferException new()
#java.nio.ShortBuffer allocate( asReadOnlyBuffer( compact( compareTo(ShortBuffer) get(; int; int,short[]; int,short[],int,int; short[];
short[],int,int) mismatch( order( put(ShortBuffer; int,ShortBuffer,int,int; int,short; int,short[]; int,short[],int,int; short; short[];
short[],int,int) wrap(short[]; short[],int,int) #java.nio.charset.CharacterCodingException new() #java.nio.charset.Charset aliases( availableCharsets(
canEncode( compareTo(Charset) contains( decode( defaultCharset( displayName(; Locale) encode(CharBuffer; String) forName(String; String,Charset)
isRegistered( isSupported( name( new(String,String[]) newDecoder( newEncoder( #java.nio.charset.CoderMalfunctionError new(Exception)
#java.nio.charset.CoderResult OVERFLOW UNDERFLOW isError( isMalformed( isOverflow( isUnderflow( isUnmappable( length( malformedForLength(
throwException( unmappableForLength( #java.nio.charset.CodingErrorAction IGNORE REPLACE REPORT #java.nio.charset.IllegalCharsetNameException
getCharsetName( new(String) #java.nio.charset.MalformedInputException getInputLength( new(int) #java.nio.charset.StandardCharsets ISO_8859_1 US_ASCII
UTF_16 UTF_16BE UTF_16LE UTF_32 UTF_32BE UTF_32LE UTF_8 #java.nio.charset.UnmappableCharacterException getInputLength( new(int)
#java.nio.charset.UnsupportedCharsetException getCharsetName( new(String) #java.security.GeneralSecurityException new(; String; String,Throwable;
Throwable) #java.security.InvalidParameterException new(; String; String,Throwable; Throwable) #java.security.MessageDigest digest(; byte[];
byte[],int,int) engineDigest(; byte[],int,int) engineGetDigestLength( engineReset( engineUpdate(ByteBuffer; byte; byte[],int,int) getAlgorithm(
getDigestLength( getInstance(String; String,Provider; String,String) getProvider( isEqual( new(String) reset( update(ByteBuffer; byte; byte[];
byte[],int,int) #java.security.NoSuchAlgorithmException new(; String; String,Throwable; Throwable) #java.security.ProviderException new(; String;
String,Throwable; Throwable) #java.security.SecureRandom generateSeed( getAlgorithm( getInstance(String; String,Provider;
String,SecureRandomParameters; String,SecureRandomParameters,Provider; String,SecureRandomParameters,String; String,String) getInstanceStrong(
getParameters( getProvider( getSeed( new(; SecureRandomSpi,Provider; byte[]) nextBytes(byte[],SecureRandomParameters) reseed(; SecureRandomParameters)
setSeed(byte[]) #java.text.ChoiceFormat applyPattern( getFormats( getLimits( new(String; double[],String[]) nextDouble(double; double,boolean)
previousDouble( setChoices( toPattern( #java.text.DateFormat AM_PM_FIELD DATE_FIELD DAY_OF_WEEK_FIELD DAY_OF_WEEK_IN_MONTH_FIELD DAY_OF_YEAR_FIELD
DEFAULT ERA_FIELD FULL HOUR0_FIELD HOUR1_FIELD HOUR_OF_DAY0_FIELD HOUR_OF_DAY1_FIELD LONG MEDIUM MILLISECOND_FIELD MINUTE_FIELD MONTH_FIELD
SECOND_FIELD SHORT TIMEZONE_FIELD WEEK_OF_MONTH_FIELD WEEK_OF_YEAR_FIELD YEAR_FIELD calendar format(Date; Date,StringBuffer,FieldPosition)
getAvailableLocales( getCalendar( getDateInstance(; int; int,Locale) getDateTimeInstance(; int,int; int,int,Locale) getInstance( getNumberFormat(
getTimeInstance(; int; int,Locale) getTimeZone( isLenient( new() numberFormat parse(String; String,ParsePosition) setCalendar( setLenient(
setNumberFormat( setTimeZone( #java.text.DateFormat.Field AM_PM DAY_OF_MONTH DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH DAY_OF_YEAR ERA HOUR0 HOUR1 HOUR_OF_DAY0
HOUR_OF_DAY1 MILLISECOND MINUTE MONTH SECOND TIME_ZONE WEEK_OF_MONTH WEEK_OF_YEAR YEAR getCalendarField( new(String,int) ofCalendarField(
#java.text.DecimalFormat applyLocalizedPattern( applyPattern( getDecimalFormatSymbols( getGroupingSize( getMultiplier( getNegativePrefix(
getNegativeSuffix( getPositivePrefix( getPositiveSuffix( isDecimalSeparatorAlwaysShown( isParseBigDecimal( new(; String; String,DecimalFormatSymbols)
setDecimalFormatSymbols( setDecimalSeparatorAlwaysShown( setGroupingSize( setMultiplier( setNegativePrefix( setNegativeSuffix( setParseBigDecimal(
setPositivePrefix( setPositiveSuffix( toLocalizedPattern( toPattern( #java.text.DecimalFormatSymbols getAvailableLocales( getCurrency(
getCurrencySymbol( getDecimalSeparator( getDigit( getExponentSeparator( getGroupingSeparator( getInfinity( getInstance(; Locale)
getInternationalCurrencySymbol( getLocale( getMinusSign( getMonetaryDecimalSeparator( getMonetaryGroupingSeparator( getNaN( getPatternSeparator(
getPerMill( getPercent( getZeroDigit( new(; Locale) setCurrency( setCurrencySymbol( setDecimalSeparator( setDigit( setExponentSeparator(
setGroupingSeparator( setInfinity( setInternationalCurrencySymbol( setMinusSign( setMonetaryDecimalSeparator( setMonetaryGroupingSeparator( setNaN(
setPatternSeparator( setPerMill( setPercent( setZeroDigit( #java.text.FieldPosition getBeginIndex( getEndIndex( getField( getFieldAttribute(
new(Field; Field,int; int) setBeginIndex( setEndIndex( #java.text.Format Field format(Object; Object,StringBuffer,FieldPosition)
formatToCharacterIterator( new() parseObject(String; String,ParsePosition) #java.text.Format.Field INPUT_METHOD_SEGMENT LANGUAGE READING getName(
new(String) readResolve( #java.text.MessageFormat applyPattern( format(Object[],StringBuffer,FieldPosition; String,Object*) getFormats(
getFormatsByArgumentIndex( getLocale( new(String; String,Locale) parse(String; String,ParsePosition) setFormat( setFormatByArgumentIndex( setFormats(
setFormatsByArgumentIndex( setLocale( toPattern( #java.text.MessageFormat.Field ARGUMENT new(String) #java.text.NumberFormat FRACTION_FIELD
INTEGER_FIELD Style format(double; double,StringBuffer,FieldPosition; long; long,StringBuffer,FieldPosition) getAvailableLocales(
getCompactNumberInstance(; Locale,Style) getCurrency( getCurrencyInstance(; Locale) getInstance(; Locale) getIntegerInstance(; Locale)
getMaximumFractionDigits( getMaximumIntegerDigits( getMinimumFractionDigits( getMinimumIntegerDigits( getNumberInstance(; Locale) getPercentInstance(;
Locale) getRoundingMode( isGroupingUsed( isParseIntegerOnly( isStrict( new() parse(String; String,ParsePosition) setCurrency( setGroupingUsed(
setMaximumFractionDigits( setMaximumIntegerDigits( setMinimumFractionDigits( setMinimumIntegerDigits( setParseIntegerOnly( setRoundingMode( setStrict(
#java.text.NumberFormat.Field CURRENCY DECIMAL_SEPARATOR EXPONENT EXPONENT_SIGN EXPONENT_SYMBOL FRACTION GROUPING_SEPARATOR INTEGER PERCENT PERMILLE
PREFIX SIGN SUFFIX new(String) #java.text.NumberFormat.Style LONG SHORT #java.text.ParseException getErrorOffset( new(String,int)
#java.text.ParsePosition getErrorIndex( getIndex( new(int) setErrorIndex( setIndex( #java.text.SimpleDateFormat applyLocalizedPattern( applyPattern(
get2DigitYearStart( getDateFormatSymbols( new(; String; String,DateFormatSymbols; String,Locale) set2DigitYearStart( setDateFormatSymbols(
toLocalizedPattern( toPattern( #java.time.Clock fixed( getZone( new() offset( system( systemDefaultZone( systemUTC( tick( tickMillis( tickMinutes(
tickSeconds( #java.time.DateTimeException new(String; String,Throwable) #java.time.DayOfWeek FRIDAY MONDAY SATURDAY SUNDAY THURSDAY TUESDAY WEDNESDAY
from( getDisplayName( getValue( minus( of( plus( #java.time.Duration ZERO abs( between( compareTo(Duration) dividedBy(Duration; long) from( getNano(
getSeconds( isNegative( isPositive( isZero( minus(Duration; long,TemporalUnit) minusDays( minusHours( minusMillis( minusMinutes( minusNanos(
minusSeconds( multipliedBy( negated( of( ofDays( ofHours( ofMillis( ofMinutes( ofNanos( ofSeconds(long; long,long) parse( plus(Duration;
long,TemporalUnit) plusDays( plusHours( plusMillis( plusMinutes( plusNanos( plusSeconds( toDays( toDaysPart( toHours( toHoursPart( toMillis(
toMillisPart( toMinutes( toMinutesPart( toNanos( toNanosPart( toSeconds( toSecondsPart( truncatedTo( withNanos( withSeconds( #java.time.Instant EPOCH
MAX MIN atOffset( atZone( compareTo(Instant) from( getEpochSecond( getNano( isAfter( isBefore( minusMillis( minusNanos( minusSeconds( now(; Clock)
ofEpochMilli( ofEpochSecond(long; long,long) parse( plusMillis( plusNanos( plusSeconds( toEpochMilli( truncatedTo( until(Instant)
#java.time.InstantSource fixed( instant( millis( offset( system( tick( withZone( #java.time.LocalDate EPOCH MAX MIN atStartOfDay(; ZoneId)
atTime(OffsetTime; int,int; int,int,int; int,int,int,int) datesUntil(LocalDate; LocalDate,Period) getDayOfMonth( getDayOfWeek( getDayOfYear( getMonth(
getMonthValue( getYear( minusDays( minusMonths( minusWeeks( minusYears( now(; Clock; ZoneId) of(int,Month,int; int,int,int) ofEpochDay( ofInstant(
ofYearDay( parse(CharSequence; CharSequence,DateTimeFormatter) plusDays( plusMonths( plusWeeks( plusYears( toEpochSecond( withDayOfMonth(
withDayOfYear( withMonth( withYear( #java.time.LocalDateTime MAX MIN atOffset( getDayOfMonth( getDayOfWeek( getDayOfYear( getHour( getMinute(
getMonth( getMonthValue( getNano( getSecond( getYear( minusDays( minusHours( minusMinutes( minusMonths( minusNanos( minusSeconds( minusWeeks(
minusYears( now(; Clock; ZoneId) of(LocalDate,LocalTime; int,Month,int,int,int; int,Month,int,int,int,int; int,Month,int,int,int,int,int;
int,int,int,int,int; int,int,int,int,int,int; int,int,int,int,int,int,int) ofEpochSecond( ofInstant( parse(CharSequence;
CharSequence,DateTimeFormatter) plusDays( plusHours( plusMinutes( plusMonths( plusNanos( plusSeconds( plusWeeks( plusYears( truncatedTo(
withDayOfMonth( withDayOfYear( withHour( withMinute( withMonth( withNano( withSecond( withYear( #java.time.LocalTime MAX MIDNIGHT MIN NOON atDate(
atOffset( compareTo(LocalTime) format( from( getHour( getMinute( getNano( getSecond( isAfter( isBefore( minusHours( minusMinutes( minusNanos(
minusSeconds( now(; Clock; ZoneId) of(int,int; int,int,int; int,int,int,int) ofInstant( ofNanoOfDay( ofSecondOfDay( parse(CharSequence;
CharSequence,DateTimeFormatter) plusHours( plusMinutes( plusNanos( plusSeconds( toEpochSecond( toNanoOfDay( toSecondOfDay( truncatedTo( withHour(
withMinute( withNano( withSecond( #java.time.Month APRIL AUGUST DECEMBER FEBRUARY JANUARY JULY JUNE MARCH MAY NOVEMBER OCTOBER SEPTEMBER
firstDayOfYear( firstMonthOfQuarter( from( getDisplayName( getValue( length( maxLength( minLength( minus( of( plus( #java.time.OffsetDateTime MAX MIN
atZoneSameInstant( atZoneSimilarLocal( compareTo(OffsetDateTime) format( from( getDayOfMonth( getDayOfWeek( getDayOfYear( getHour( getMinute(
getMonth( getMonthValue( getNano( getOffset( getSecond( getYear( isAfter( isBefore( isEqual( minusDays( minusHours( minusMinutes( minusMonths(
minusNanos( minusSeconds( minusWeeks( minusYears( now(; Clock; ZoneId) of(LocalDate,LocalTime,ZoneOffset; LocalDateTime,ZoneOffset;
int,int,int,int,int,int,int,ZoneOffset) ofInstant( parse(CharSequence; CharSequence,DateTimeFormatter) plusDays( plusHours( plusMinutes( plusMonths(
plusNanos( plusSeconds( plusWeeks( plusYears( timeLineOrder( toEpochSecond( toInstant( toLocalDate( toLocalDateTime( toLocalTime( toOffsetTime(
toZonedDateTime( truncatedTo( withDayOfMonth( withDayOfYear( withHour( withMinute( withMonth( withNano( withOffsetSameInstant( withOffsetSameLocal(
withSecond( withYear( #java.time.Period ZERO between( from( getChronology( getDays( getMonths( getYears( isNegative( isZero( minus( minusDays(
minusMonths( minusYears( multipliedBy( negated( normalized( of( ofDays( ofMonths( ofWeeks( ofYears( parse( plus( plusDays( plusMonths( plusYears(
toTotalMonths( withDays( withMonths( withYears( #java.time.Year MAX_VALUE MIN_VALUE atDay( atMonth(Month; int) atMonthDay( compareTo(Year) format(
from( getValue( isAfter( isBefore( isLeap(; long) isValidMonthDay( length( minusYears( now(; Clock; ZoneId) of( parse(CharSequence;
CharSequence,DateTimeFormatter) plusYears( #java.time.YearMonth atDay( atEndOfMonth( compareTo(YearMonth) format( from( getMonth( getMonthValue(
getYear( isAfter( isBefore( isLeapYear( isValidDay( lengthOfMonth( lengthOfYear( minusMonths( minusYears( now(; Clock; ZoneId) of(int,Month; int,int)
parse(CharSequence; CharSequence,DateTimeFormatter) plusMonths( plusYears( withMonth( withYear( #java.time.ZoneId SHORT_IDS from( getAvailableZoneIds(
getDisplayName( getId( getRules( normalized( of(String; String,Map) ofOffset( systemDefault( #java.time.ZoneOffset MAX MIN UTC compareTo(ZoneOffset)
getTotalSeconds( ofHours( ofHoursMinutes( ofHoursMinutesSeconds( ofTotalSeconds( #java.time.ZonedDateTime getDayOfMonth( getDayOfWeek( getDayOfYear(
getHour( getMinute( getMonth( getMonthValue( getNano( getSecond( getYear( minusDays( minusHours( minusMinutes( minusMonths( minusNanos( minusSeconds(
minusWeeks( minusYears( now(; Clock; ZoneId) of(LocalDate,LocalTime,ZoneId; LocalDateTime,ZoneId; int,int,int,int,int,int,int,ZoneId)
ofInstant(Instant,ZoneId; LocalDateTime,ZoneOffset,ZoneId) ofLocal( ofStrict( parse(CharSequence; CharSequence,DateTimeFormatter) plusDays( plusHours(
plusMinutes( plusMonths( plusNanos( plusSeconds( plusWeeks( plusYears( toOffsetDateTime( truncatedTo( withDayOfMonth( withDayOfYear(
withFixedOffsetZone( withHour( withMinute( withMonth( withNano( withSecond( withYear( #java.time.chrono.ChronoLocalDate atTime(
compareTo(ChronoLocalDate) format( from( getChronology( getEra( isAfter( isBefore( isEqual( isLeapYear( lengthOfMonth( lengthOfYear( timeLineOrder(
toEpochDay( until(ChronoLocalDate) #java.time.chrono.ChronoLocalDateTime atZone( compareTo(ChronoLocalDateTime) format( from( getChronology( isAfter(
isBefore( isEqual( timeLineOrder( toEpochSecond( toInstant( toLocalDate( toLocalTime( #java.time.chrono.ChronoZonedDateTime
compareTo(ChronoZonedDateTime) format( from( getChronology( getOffset( getZone( isAfter( isBefore( isEqual( timeLineOrder( toEpochSecond( toInstant(
toLocalDate( toLocalDateTime( toLocalTime( withEarlierOffsetAtOverlap( withLaterOffsetAtOverlap( withZoneSameInstant( withZoneSameLocal(
#java.time.format.DateTimeFormatter BASIC_ISO_DATE ISO_DATE ISO_DATE_TIME ISO_INSTANT ISO_LOCAL_DATE ISO_LOCAL_DATE_TIME ISO_LOCAL_TIME
ISO_OFFSET_DATE ISO_OFFSET_DATE_TIME ISO_OFFSET_TIME ISO_ORDINAL_DATE ISO_TIME ISO_WEEK_DATE ISO_ZONED_DATE_TIME RFC_1123_DATE_TIME format( formatTo(
getChronology( getDecimalStyle( getLocale( getResolverFields( getResolverStyle( getZone( localizedBy( ofLocalizedDate(
ofLocalizedDateTime(FormatStyle; FormatStyle,FormatStyle) ofLocalizedPattern( ofLocalizedTime( ofPattern(String; String,Locale) parse(CharSequence;
CharSequence,ParsePosition; CharSequence,TemporalQuery) parseBest( parseUnresolved( parsedExcessDays( parsedLeapSecond( toFormat(; TemporalQuery)
withChronology( withDecimalStyle( withLocale( withResolverFields(Set; TemporalField*) withResolverStyle( withZone(
#java.time.format.DateTimeFormatterBuilder append( appendChronologyId( appendChronologyText( appendDayPeriodText( appendFraction(
appendGenericZoneText(TextStyle; TextStyle,Set) appendInstant(; int) appendLiteral(String; char) appendLocalized(FormatStyle,FormatStyle; String)
appendLocalizedOffset( appendOffset( appendOffsetId( appendOptional( appendPattern( appendText(TemporalField; TemporalField,Map;
TemporalField,TextStyle) appendValue(TemporalField; TemporalField,int; TemporalField,int,int,SignStyle)
appendValueReduced(TemporalField,int,int,ChronoLocalDate; TemporalField,int,int,int) appendZoneId( appendZoneOrOffsetId( appendZoneRegionId(
appendZoneText(TextStyle; TextStyle,Set) getLocalizedDateTimePattern(FormatStyle,FormatStyle,Chronology,Locale; String,Chronology,Locale) new()
optionalEnd( optionalStart( padNext(int; int,char) parseCaseInsensitive( parseCaseSensitive( parseDefaulting( parseLenient( parseStrict( toFormatter(;
Locale) #java.time.format.DateTimeParseException getErrorIndex( getParsedString( new(String,CharSequence,int; String,CharSequence,int,Throwable)
#java.time.format.FormatStyle FULL LONG MEDIUM SHORT #java.time.format.ResolverStyle LENIENT SMART STRICT #java.time.format.SignStyle ALWAYS
EXCEEDS_PAD NEVER NORMAL NOT_NEGATIVE #java.time.format.TextStyle FULL FULL_STANDALONE NARROW NARROW_STANDALONE SHORT SHORT_STANDALONE asNormal(
asStandalone( isStandalone( #java.time.temporal.ChronoField ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR ALIGNED_WEEK_OF_MONTH
ALIGNED_WEEK_OF_YEAR AMPM_OF_DAY CLOCK_HOUR_OF_AMPM CLOCK_HOUR_OF_DAY DAY_OF_MONTH DAY_OF_WEEK DAY_OF_YEAR EPOCH_DAY ERA HOUR_OF_AMPM HOUR_OF_DAY
INSTANT_SECONDS MICRO_OF_DAY MICRO_OF_SECOND MILLI_OF_DAY MILLI_OF_SECOND MINUTE_OF_DAY MINUTE_OF_HOUR MONTH_OF_YEAR NANO_OF_DAY NANO_OF_SECOND
OFFSET_SECONDS PROLEPTIC_MONTH SECOND_OF_DAY SECOND_OF_MINUTE YEAR YEAR_OF_ERA checkValidIntValue( checkValidValue( #java.time.temporal.ChronoUnit
CENTURIES DAYS DECADES ERAS FOREVER HALF_DAYS HOURS MICROS MILLENNIA MILLIS MINUTES MONTHS NANOS SECONDS WEEKS YEARS #java.time.temporal.Temporal
isSupported(TemporalUnit) minus(TemporalAmount; long,TemporalUnit) plus(TemporalAmount; long,TemporalUnit) until( with(TemporalAdjuster;
TemporalField,long) #java.time.temporal.TemporalAccessor get( getLong( isSupported( query( range( #java.time.temporal.TemporalAdjuster adjustInto(
#java.time.temporal.TemporalAdjusters dayOfWeekInMonth( firstDayOfMonth( firstDayOfNextMonth( firstDayOfNextYear( firstDayOfYear( firstInMonth(
lastDayOfMonth( lastDayOfYear( lastInMonth( next( nextOrSame( ofDateAdjuster( previous( previousOrSame( #java.time.temporal.TemporalAmount addTo( get(
getUnits( subtractFrom( #java.time.temporal.TemporalField adjustInto( getBaseUnit( getDisplayName( getFrom( getRangeUnit( isDateBased( isSupportedBy(
isTimeBased( range( rangeRefinedBy( resolve( #java.time.temporal.TemporalQueries chronology( localDate( localTime( offset( precision( zone( zoneId(
#java.time.temporal.TemporalQuery queryFrom( #java.time.temporal.TemporalUnit addTo( between( getDuration( isDateBased( isDurationEstimated(
isSupportedBy( isTimeBased( #java.time.temporal.UnsupportedTemporalTypeException new(String; String,Throwable) #java.time.temporal.ValueRange
checkValidIntValue( checkValidValue( getLargestMinimum( getMaximum( getMinimum( getSmallestMaximum( isFixed( isIntValue( isValidIntValue(
isValidValue( of(long,long; long,long,long; long,long,long,long) #java.util.AbstractCollection new() #java.util.AbstractList modCount new()
removeRange( #java.util.AbstractMap SimpleEntry SimpleImmutableEntry new() #java.util.AbstractMap.SimpleEntry new(Entry; Object,Object)
#java.util.AbstractMap.SimpleImmutableEntry new(Entry; Object,Object) #java.util.AbstractQueue new() #java.util.AbstractSequentialList new()
#java.util.AbstractSet new() #java.util.ArrayDeque new(; Collection; int) #java.util.ArrayList ensureCapacity( new(; Collection; int) trimToSize(
#java.util.Arrays asList( binarySearch(Object[],Object; Object[],Object,Comparator; Object[],int,int,Object; Object[],int,int,Object,Comparator;
byte[],byte; byte[],int,int,byte; char[],char; char[],int,int,char; double[],double; double[],int,int,double; float[],float; float[],int,int,float;
int[],int; int[],int,int,int; long[],int,int,long; long[],long; short[],int,int,short; short[],short) compare(Comparable[],Comparable[];
Comparable[],int,int,Comparable[],int,int; Object[],Object[],Comparator; Object[],int,int,Object[],int,int,Comparator; boolean[],boolean[];
boolean[],int,int,boolean[],int,int; byte[],byte[]; byte[],int,int,byte[],int,int; char[],char[]; char[],int,int,char[],int,int; double[],double[];
double[],int,int,double[],int,int; float[],float[]; float[],int,int,float[],int,int; int[],int,int,int[],int,int; int[],int[];
long[],int,int,long[],int,int; long[],long[]; short[],int,int,short[],int,int; short[],short[]) compareUnsigned(byte[],byte[];
byte[],int,int,byte[],int,int; int[],int,int,int[],int,int; int[],int[]; long[],int,int,long[],int,int; long[],long[];
short[],int,int,short[],int,int; short[],short[]) copyOf(Object[],int; Object[],int,Class; boolean[],int; byte[],int; char[],int; double[],int;
float[],int; int[],int; long[],int; short[],int) copyOfRange(Object[],int,int; Object[],int,int,Class; boolean[],int,int; byte[],int,int;
char[],int,int; double[],int,int; float[],int,int; int[],int,int; long[],int,int; short[],int,int) deepEquals( deepHashCode( deepToString(
equals(Object[],Object[]; Object[],Object[],Comparator; Object[],int,int,Object[],int,int; Object[],int,int,Object[],int,int,Comparator;
boolean[],boolean[]; boolean[],int,int,boolean[],int,int; byte[],byte[]; byte[],int,int,byte[],int,int; char[],char[]; char[],int,int,char[],int,int;
double[],double[]; double[],int,int,double[],int,int; float[],float[]; float[],int,int,float[],int,int; int[],int,int,int[],int,int; int[],int[];
long[],int,int,long[],int,int; long[],long[]; short[],int,int,short[],int,int; short[],short[]) fill(Object[],Object; Object[],int,int,Object;
boolean[],boolean; boolean[],int,int,boolean; byte[],byte; byte[],int,int,byte; char[],char; char[],int,int,char; double[],double;
double[],int,int,double; float[],float; float[],int,int,float; int[],int; int[],int,int,int; long[],int,int,long; long[],long; short[],int,int,short;
short[],short) hashCode(Object[]; boolean[]; byte[]; char[]; double[]; float[]; int[]; long[]; short[]) mismatch(Object[],Object[];
Object[],Object[],Comparator; Object[],int,int,Object[],int,int; Object[],int,int,Object[],int,int,Comparator; boolean[],boolean[];
boolean[],int,int,boolean[],int,int; byte[],byte[]; byte[],int,int,byte[],int,int; char[],char[]; char[],int,int,char[],int,int; double[],double[];
double[],int,int,double[],int,int; float[],float[]; float[],int,int,float[],int,int; int[],int,int,int[],int,int; int[],int[];
long[],int,int,long[],int,int; long[],long[]; short[],int,int,short[],int,int; short[],short[]) parallelPrefix(Object[],BinaryOperator;
Object[],int,int,BinaryOperator; double[],DoubleBinaryOperator; double[],int,int,DoubleBinaryOperator; int[],IntBinaryOperator;
int[],int,int,IntBinaryOperator; long[],LongBinaryOperator; long[],int,int,LongBinaryOperator) parallelSetAll(Object[],IntFunction;
double[],IntToDoubleFunction; int[],IntUnaryOperator; long[],IntToLongFunction) parallelSort(Comparable[]; Comparable[],int,int; Object[],Comparator;
Object[],int,int,Comparator; byte[]; byte[],int,int; char[]; char[],int,int; double[]; double[],int,int; float[]; float[],int,int; int[];
int[],int,int; long[]; long[],int,int; short[]; short[],int,int) setAll(Object[],IntFunction; double[],IntToDoubleFunction; int[],IntUnaryOperator;
long[],IntToLongFunction) sort(Object[]; Object[],Comparator; Object[],int,int; Object[],int,int,Comparator; byte[]; byte[],int,int; char[];
char[],int,int; double[]; double[],int,int; float[]; float[],int,int; int[]; int[],int,int; long[]; long[],int,int; short[]; short[],int,int)
spliterator(Object[]; Object[],int,int; double[]; double[],int,int; int[]; int[],int,int; long[]; long[],int,int) stream(Object[]; Object[],int,int;
double[]; double[],int,int; int[]; int[],int,int; long[]; long[],int,int) toString(Object[]; boolean[]; byte[]; char[]; double[]; float[]; int[];
long[]; short[]) #java.util.Base64 Decoder Encoder getDecoder( getEncoder( getMimeDecoder( getMimeEncoder(; int,byte[]) getUrlDecoder( getUrlEncoder(
#java.util.Base64.Decoder decode(ByteBuffer; String; byte[]; byte[],byte[]) wrap( #java.util.Base64.Encoder encode(ByteBuffer; byte[]; byte[],byte[])
encodeToString( withoutPadding( wrap( #java.util.BitSet and( andNot( cardinality( clear(; int; int,int) flip(int; int,int) get(int; int,int)
intersects( isEmpty( length( new(; int) nextClearBit( nextSetBit( or( previousClearBit( previousSetBit( set(int; int,boolean; int,int;
int,int,boolean) size( stream( toByteArray( toLongArray( valueOf(ByteBuffer; LongBuffer; byte[]; long[]) xor( #java.util.Collection add( addAll(
clear( contains( containsAll( isEmpty( parallelStream( remove( removeAll( removeIf( retainAll( size( stream( toArray(; IntFunction; Object[])
#java.util.Collections EMPTY_LIST EMPTY_MAP EMPTY_SET addAll( asLifoQueue( binarySearch(List,Object; List,Object,Comparator) checkedCollection(
checkedList( checkedMap( checkedNavigableMap( checkedNavigableSet( checkedQueue( checkedSet( checkedSortedMap( checkedSortedSet( copy( disjoint(
emptyEnumeration( emptyIterator( emptyList( emptyListIterator( emptyMap( emptyNavigableMap( emptyNavigableSet( emptySet( emptySortedMap(
emptySortedSet( enumeration( fill( frequency( indexOfSubList( lastIndexOfSubList( list( max(Collection; Collection,Comparator) min(Collection;
Collection,Comparator) nCopies( newSequencedSetFromMap( newSetFromMap( replaceAll( reverse( reverseOrder(; Comparator) rotate( shuffle(List;
List,Random; List,RandomGenerator) singleton( singletonList( singletonMap( sort(List; List,Comparator) swap( synchronizedCollection( synchronizedList(
synchronizedMap( synchronizedNavigableMap( synchronizedNavigableSet( synchronizedSet( synchronizedSortedMap( synchronizedSortedSet(
unmodifiableCollection( unmodifiableList( unmodifiableMap( unmodifiableNavigableMap( unmodifiableNavigableSet( unmodifiableSequencedCollection(
unmodifiableSequencedMap( unmodifiableSequencedSet( unmodifiableSet( unmodifiableSortedMap( unmodifiableSortedSet( #java.util.Comparator compare(
comparing(Function; Function,Comparator) comparingDouble( comparingInt( comparingLong( naturalOrder( nullsFirst( nullsLast( reverseOrder( reversed(
thenComparing(Comparator; Function; Function,Comparator) thenComparingDouble( thenComparingInt( thenComparingLong(
#java.util.ConcurrentModificationException new(; String; String,Throwable; Throwable) #java.util.Currency availableCurrencies( getAvailableCurrencies(
getCurrencyCode( getDefaultFractionDigits( getDisplayName(; Locale) getInstance(Locale; String) getNumericCode( getNumericCodeAsString( getSymbol(;
Locale) #java.util.Date UTC( after( before( compareTo(Date) from( getDate( getDay( getHours( getMinutes( getMonth( getSeconds( getTime(
getTimezoneOffset( getYear( new(; String; int,int,int; int,int,int,int,int; int,int,int,int,int,int; long) parse( setDate( setHours( setMinutes(
setMonth( setSeconds( setTime( setYear( toGMTString( toInstant( toLocaleString( #java.util.Deque descendingIterator( offerFirst( offerLast( peekFirst(
peekLast( pollFirst( pollLast( pop( push( removeFirstOccurrence( removeLastOccurrence( #java.util.Dictionary elements( get( isEmpty( keys( new() put(
remove( size( #java.util.DoubleSummaryStatistics combine( getAverage( getCount( getMax( getMin( getSum( new(; long,double,double,double)
#java.util.DuplicateFormatFlagsException getFlags( new(String) #java.util.EmptyStackException new() #java.util.EnumMap new(Class; EnumMap; Map)
put(Enum,Object) #java.util.EnumSet allOf( complementOf( copyOf(EnumSet) noneOf( of(Enum; Enum,Enum; Enum,Enum*; Enum,Enum,Enum; Enum,Enum,Enum,Enum;
Enum,Enum,Enum,Enum,Enum) range( #java.util.Enumeration asIterator( hasMoreElements( nextElement( #java.util.EventListenerProxy getListener(
new(EventListener) #java.util.EventObject getSource( new(Object) source #java.util.FormatFlagsConversionMismatchException getConversion( getFlags(
new(String,char) #java.util.Formattable formatTo( #java.util.FormattableFlags ALTERNATE LEFT_JUSTIFY UPPERCASE #java.util.Formatter
BigDecimalLayoutForm format(Locale,String,Object*; String,Object*) ioException( locale( new(; Appendable; Appendable,Locale; File;
File,Charset,Locale; File,String; File,String,Locale; Locale; OutputStream; OutputStream,Charset,Locale; OutputStream,String;
OutputStream,String,Locale; PrintStream; String; String,Charset,Locale; String,String; String,String,Locale) out(
#java.util.Formatter.BigDecimalLayoutForm DECIMAL_FLOAT SCIENTIFIC #java.util.FormatterClosedException new() #java.util.HashMap new(; Map; int;
int,float) newHashMap( #java.util.HashSet new(; Collection; int; int,float) newHashSet( #java.util.Hashtable contains( new(; Map; int; int,float)
rehash( #java.util.HexFormat delimiter( formatHex(Appendable,byte[]; Appendable,byte[],int,int; byte[]; byte[],int,int) fromHexDigit(
fromHexDigits(CharSequence; CharSequence,int,int) fromHexDigitsToLong(CharSequence; CharSequence,int,int) isHexDigit( isUpperCase( of( ofDelimiter(
parseHex(CharSequence; CharSequence,int,int; char[],int,int) prefix( suffix( toHexDigits(Appendable,byte; byte; char; int; long; long,int; short)
toHighHexDigit( toLowHexDigit( withDelimiter( withLowerCase( withPrefix( withSuffix( withUpperCase( #java.util.IdentityHashMap new(; Map; int)
#java.util.IllegalFormatCodePointException getCodePoint( new(int) #java.util.IllegalFormatConversionException getArgumentClass( getConversion(
new(char,Class) #java.util.IllegalFormatFlagsException getFlags( new(String) #java.util.IllegalFormatPrecisionException getPrecision( new(int)
#java.util.IllegalFormatWidthException getWidth( new(int) #java.util.IllformedLocaleException getErrorIndex( new(; String; String,int)
#java.util.InputMismatchException new(; String) #java.util.IntSummaryStatistics combine( getAverage( getCount( getMax( getMin( getSum( new(;
long,int,int,long) #java.util.InvalidPropertiesFormatException new(String; Throwable) #java.util.Iterator forEachRemaining( hasNext( next( remove(
#java.util.LinkedHashMap new(; Map; int; int,float; int,float,boolean) newLinkedHashMap( removeEldestEntry( #java.util.LinkedHashSet new(; Collection;
int; int,float) newLinkedHashSet( #java.util.LinkedList new(; Collection) #java.util.List add(int,Object) addAll(int,Collection) copyOf( get( indexOf(
lastIndexOf( listIterator(; int) of(; Object; Object*; Object,Object; Object,Object,Object; Object,Object,Object,Object;
Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object) remove(int) replaceAll( set( sort( subList( #java.util.ListIterator add(
hasPrevious( nextIndex( previous( previousIndex( set( #java.util.Locale Builder CANADA CANADA_FRENCH CHINA CHINESE Category ENGLISH FRANCE FRENCH
FilteringMode GERMAN GERMANY ITALIAN ITALY IsoCountryCode JAPAN JAPANESE KOREA KOREAN LanguageRange PRC PRIVATE_USE_EXTENSION ROOT SIMPLIFIED_CHINESE
TAIWAN TRADITIONAL_CHINESE UK UNICODE_LOCALE_EXTENSION US availableLocales( caseFoldLanguageTag( filter(List,Collection;
List,Collection,FilteringMode) filterTags(List,Collection; List,Collection,FilteringMode) forLanguageTag( getAvailableLocales( getCountry(
getDefault(; Category) getDisplayCountry(; Locale) getDisplayLanguage(; Locale) getDisplayName(; Locale) getDisplayScript(; Locale)
getDisplayVariant(; Locale) getExtension( getExtensionKeys( getISO3Country( getISO3Language( getISOCountries(; IsoCountryCode) getISOLanguages(
getLanguage( getScript( getUnicodeLocaleAttributes( getUnicodeLocaleKeys( getUnicodeLocaleType( getVariant( hasExtensions( lookup( lookupTag(
new(String; String,String; String,String,String) of(String; String,String; String,String,String) setDefault(Category,Locale; Locale) stripExtensions(
toLanguageTag( #java.util.Locale.Builder addUnicodeLocaleAttribute( build( clear( clearExtensions( new() removeUnicodeLocaleAttribute( setExtension(
setLanguage( setLanguageTag( setLocale( setRegion( setScript( setUnicodeLocaleKeyword( setVariant( #java.util.Locale.Category DISPLAY FORMAT
#java.util.Locale.FilteringMode AUTOSELECT_FILTERING EXTENDED_FILTERING IGNORE_EXTENDED_RANGES MAP_EXTENDED_RANGES REJECT_EXTENDED_RANGES
#java.util.Locale.IsoCountryCode PART1_ALPHA2 PART1_ALPHA3 PART3 #java.util.Locale.LanguageRange MAX_WEIGHT MIN_WEIGHT getRange( getWeight(
mapEquivalents( new(String; String,double) parse(String; String,Map) #java.util.LongSummaryStatistics combine( getAverage( getCount( getMax( getMin(
getSum( new(; long,long,long,long) #java.util.Map Entry clear( compute( computeIfAbsent( computeIfPresent( containsKey( containsValue( copyOf( entry(
entrySet( forEach( get( getOrDefault( isEmpty( keySet( merge( of(; Object,Object; Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
ofEntries( put( putAll( putIfAbsent( remove(Object; Object,Object) replace(Object,Object; Object,Object,Object) replaceAll( size( values(
#java.util.Map.Entry comparingByKey(; Comparator) comparingByValue(; Comparator) copyOf( getKey( getValue( setValue(
#java.util.MissingFormatArgumentException getFormatSpecifier( new(String) #java.util.MissingFormatWidthException getFormatSpecifier( new(String)
#java.util.MissingResourceException getClassName( getKey( new(String,String,String) #java.util.NavigableMap ceilingEntry( ceilingKey(
descendingKeySet( descendingMap( floorEntry( floorKey( headMap(Object,boolean) higherEntry( higherKey( lowerEntry( lowerKey( navigableKeySet(
subMap(Object,boolean,Object,boolean) tailMap(Object,boolean) #java.util.NavigableSet ceiling( descendingIterator( descendingSet( floor(
headSet(Object,boolean) higher( lower( pollFirst( pollLast( subSet(Object,boolean,Object,boolean) tailSet(Object,boolean)
#java.util.NoSuchElementException new(; String; String,Throwable; Throwable) #java.util.Objects checkFromIndexSize(int,int,int; long,long,long)
checkFromToIndex(int,int,int; long,long,long) checkIndex(int,int; long,long) compare( deepEquals( equals(Object,Object) hash( hashCode(Object) isNull(
nonNull( requireNonNull(Object; Object,String; Object,Supplier) requireNonNullElse( requireNonNullElseGet( toIdentityString( toString(Object;
Object,String) #java.util.Observable addObserver( clearChanged( countObservers( deleteObserver( deleteObservers( hasChanged( new() notifyObservers(;
Object) setChanged( #java.util.Observer update( #java.util.Optional empty( filter( flatMap( get( ifPresent( ifPresentOrElse( isEmpty( isPresent( map(
of( ofNullable( or( orElse( orElseGet( orElseThrow(; Supplier) stream( #java.util.OptionalDouble empty( getAsDouble( ifPresent( ifPresentOrElse(
isEmpty( isPresent( of( orElse( orElseGet( orElseThrow(; Supplier) stream( #java.util.OptionalInt empty( getAsInt( ifPresent( ifPresentOrElse(
isEmpty( isPresent( of( orElse( orElseGet( orElseThrow(; Supplier) stream( #java.util.OptionalLong empty( getAsLong( ifPresent( ifPresentOrElse(
isEmpty( isPresent( of( orElse( orElseGet( orElseThrow(; Supplier) stream( #java.util.PrimitiveIterator OfDouble OfInt OfLong forEachRemaining(Object)
#java.util.PrimitiveIterator.OfDouble forEachRemaining(DoubleConsumer) nextDouble( #java.util.PrimitiveIterator.OfInt forEachRemaining(IntConsumer)
nextInt( #java.util.PrimitiveIterator.OfLong forEachRemaining(LongConsumer) nextLong( #java.util.PriorityQueue comparator( new(; Collection;
Comparator; PriorityQueue; SortedSet; int; int,Comparator) #java.util.Properties defaults getProperty(String; String,String) list(PrintStream;
PrintWriter) load(InputStream; Reader) loadFromXML( new(; Properties; int) propertyNames( save( setProperty( store(OutputStream,String; Writer,String)
storeToXML(OutputStream,String; OutputStream,String,Charset; OutputStream,String,String) stringPropertyNames( #java.util.Queue element( offer( peek(
poll( remove() #java.util.Random from( new(; long) next( setSeed( #java.util.ResourceBundle Control clearCache(; ClassLoader) containsKey(
getBaseBundleName( getBundle(String; String,Control; String,Locale; String,Locale,ClassLoader; String,Locale,ClassLoader,Control;
String,Locale,Control; String,Locale,Module; String,Module) getKeys( getLocale( getObject( getString( getStringArray( handleGetObject( handleKeySet(
keySet( new() parent setParent( #java.util.ResourceBundle.Control FORMAT_CLASS FORMAT_DEFAULT FORMAT_PROPERTIES TTL_DONT_CACHE
TTL_NO_EXPIRATION_CONTROL getCandidateLocales( getControl( getFallbackLocale( getFormats( getNoFallbackControl( getTimeToLive( needsReload( new()
newBundle( toBundleName( toResourceName( #java.util.Scanner delimiter( findAll(Pattern; String) findInLine(Pattern; String)
findWithinHorizon(Pattern,int; String,int) hasNext(Pattern; String) hasNextBigDecimal( hasNextBigInteger(; int) hasNextBoolean( hasNextByte(; int)
hasNextDouble( hasNextFloat( hasNextInt(; int) hasNextLine( hasNextLong(; int) hasNextShort(; int) ioException( locale( match( new(File; File,Charset;
File,String; InputStream; InputStream,Charset; InputStream,String; Path; Path,Charset; Path,String; Readable; ReadableByteChannel;
ReadableByteChannel,Charset; ReadableByteChannel,String; String) next(Pattern; String) nextBigDecimal( nextBigInteger(; int) nextBoolean( nextByte(;
int) nextDouble( nextFloat( nextInt(; int) nextLine( nextLong(; int) nextShort(; int) radix( reset( skip(Pattern; String) tokens(
useDelimiter(Pattern; String) useLocale( useRadix( #java.util.SequencedCollection addFirst( addLast( getFirst( getLast( removeFirst( removeLast(
reversed( #java.util.SequencedMap firstEntry( lastEntry( pollFirstEntry( pollLastEntry( putFirst( putLast( reversed( sequencedEntrySet(
sequencedKeySet( sequencedValues( #java.util.ServiceConfigurationError new(String; String,Throwable) #java.util.Set copyOf( of(; Object; Object*;
Object,Object; Object,Object,Object; Object,Object,Object,Object; Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object,Object,Object;
Object,Object,Object,Object,Object,Object,Object,Object,Object; Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
#java.util.SortedMap comparator( firstKey( headMap( lastKey( subMap( tailMap( #java.util.SortedSet comparator( first( headSet( last( subSet( tailSet(
#java.util.Spliterator CONCURRENT DISTINCT IMMUTABLE NONNULL ORDERED OfDouble OfInt OfLong OfPrimitive SIZED SORTED SUBSIZED characteristics(
estimateSize( forEachRemaining( getComparator( getExactSizeIfKnown( hasCharacteristics( tryAdvance( trySplit( #java.util.Spliterator.OfDouble
forEachRemaining(DoubleConsumer) tryAdvance(DoubleConsumer) #java.util.Spliterator.OfInt forEachRemaining(IntConsumer) tryAdvance(IntConsumer)
#java.util.Spliterator.OfLong forEachRemaining(LongConsumer) tryAdvance(LongConsumer) #java.util.Spliterator.OfPrimitive forEachRemaining(Object)
tryAdvance(Object) #java.util.Spliterators AbstractDoubleSpliterator AbstractIntSpliterator AbstractLongSpliterator AbstractSpliterator
emptyDoubleSpliterator( emptyIntSpliterator( emptyLongSpliterator( emptySpliterator( iterator(OfDouble; OfInt; OfLong; Spliterator)
spliterator(Collection,int; Iterator,long,int; Object[],int; Object[],int,int,int; OfDouble,long,int; OfInt,long,int; OfLong,long,int; double[],int;
double[],int,int,int; int[],int; int[],int,int,int; long[],int; long[],int,int,int) spliteratorUnknownSize(Iterator,int; OfDouble,int; OfInt,int;
OfLong,int) #java.util.Spliterators.AbstractDoubleSpliterator new(long,int) #java.util.Spliterators.AbstractIntSpliterator new(long,int)
#java.util.Spliterators.AbstractLongSpliterator new(long,int) #java.util.Spliterators.AbstractSpliterator new(long,int) #java.util.SplittableRandom
new(; long) #java.util.Stack empty( new() peek( pop( push( search( #java.util.StringJoiner add( length( merge( new(CharSequence;
CharSequence,CharSequence,CharSequence) setEmptyValue( #java.util.StringTokenizer countTokens( hasMoreTokens( new(String; String,String;
String,String,boolean) nextToken(; String) #java.util.TimeZone LONG SHORT availableIDs(; int) getAvailableIDs(; int) getDSTSavings( getDefault(
getDisplayName(; Locale; boolean,int; boolean,int,Locale) getID( getOffset(int,int,int,int,int,int; long) getRawOffset( getTimeZone(String; ZoneId)
hasSameRules( inDaylightTime( new() observesDaylightTime( setDefault( setID( setRawOffset( toZoneId( useDaylightTime(
#java.util.TooManyListenersException new(; String) #java.util.TreeMap new(; Comparator; Map; SortedMap) #java.util.TreeSet new(; Collection;
Comparator; SortedSet) #java.util.UUID clockSequence( compareTo(UUID) fromString( getLeastSignificantBits( getMostSignificantBits( nameUUIDFromBytes(
new(long,long) node( randomUUID( timestamp( variant( version( #java.util.UnknownFormatConversionException getConversion( new(String)
#java.util.UnknownFormatFlagsException getFlags( new(String) #java.util.Vector addElement( capacity( capacityIncrement copyInto( elementAt(
elementCount elementData elements( ensureCapacity( firstElement( indexOf(Object,int) insertElementAt( lastElement( lastIndexOf(Object,int) new(;
Collection; int; int,int) removeAllElements( removeElement( removeElementAt( setElementAt( setSize( trimToSize( #java.util.WeakHashMap new(; Map; int;
int,float) newWeakHashMap( #java.util.concurrent.ArrayBlockingQueue new(int; int,boolean; int,boolean,Collection) #java.util.concurrent.BlockingDeque
offerFirst(Object,long,TimeUnit) offerLast(Object,long,TimeUnit) pollFirst(long,TimeUnit) pollLast(long,TimeUnit) putFirst( putLast( takeFirst(
takeLast( #java.util.concurrent.BlockingQueue drainTo(Collection; Collection,int) offer(Object,long,TimeUnit) poll(long,TimeUnit) put(
remainingCapacity( take( #java.util.concurrent.Callable call( #java.util.concurrent.CancellationException new(; String)
#java.util.concurrent.CompletableFuture AsynchronousCompletionTask allOf( anyOf( complete( completeAsync(Supplier; Supplier,Executor)
completeExceptionally( completeOnTimeout( completedFuture( completedStage( copy( defaultExecutor( delayedExecutor(long,TimeUnit;
long,TimeUnit,Executor) failedFuture( failedStage( getNow( getNumberOfDependents( isCompletedExceptionally( join( minimalCompletionStage( new()
newIncompleteFuture( obtrudeException( obtrudeValue( orTimeout( runAsync(Runnable; Runnable,Executor) supplyAsync(Supplier; Supplier,Executor)
#java.util.concurrent.CompletionException new(; String; String,Throwable; Throwable) #java.util.concurrent.CompletionStage acceptEither(
acceptEitherAsync(CompletionStage,Consumer; CompletionStage,Consumer,Executor) applyToEither( applyToEitherAsync(CompletionStage,Function;
CompletionStage,Function,Executor) exceptionally( exceptionallyAsync(Function; Function,Executor) exceptionallyCompose(
exceptionallyComposeAsync(Function; Function,Executor) handle( handleAsync(BiFunction; BiFunction,Executor) runAfterBoth(
runAfterBothAsync(CompletionStage,Runnable; CompletionStage,Runnable,Executor) runAfterEither( runAfterEitherAsync(CompletionStage,Runnable;
CompletionStage,Runnable,Executor) thenAccept( thenAcceptAsync(Consumer; Consumer,Executor) thenAcceptBoth(
thenAcceptBothAsync(CompletionStage,BiConsumer; CompletionStage,BiConsumer,Executor) thenApply( thenApplyAsync(Function; Function,Executor)
thenCombine( thenCombineAsync(CompletionStage,BiFunction; CompletionStage,BiFunction,Executor) thenCompose( thenComposeAsync(Function;
Function,Executor) thenRun( thenRunAsync(Runnable; Runnable,Executor) toCompletableFuture( whenComplete( whenCompleteAsync(BiConsumer;
BiConsumer,Executor) #java.util.concurrent.ConcurrentHashMap KeySetView contains( elements( forEach(long,BiConsumer; long,BiFunction,Consumer)
forEachEntry(long,Consumer; long,Function,Consumer) forEachKey(long,Consumer; long,Function,Consumer) forEachValue(long,Consumer;
long,Function,Consumer) keySet(Object) keys( mappingCount( new(; Map; int; int,float; int,float,int) newKeySet(; int) reduce(
reduceEntries(long,BiFunction; long,Function,BiFunction) reduceEntriesToDouble( reduceEntriesToInt( reduceEntriesToLong( reduceKeys(long,BiFunction;
long,Function,BiFunction) reduceKeysToDouble( reduceKeysToInt( reduceKeysToLong( reduceToDouble( reduceToInt( reduceToLong(
reduceValues(long,BiFunction; long,Function,BiFunction) reduceValuesToDouble( reduceValuesToInt( reduceValuesToLong( search( searchEntries(
searchKeys( searchValues( #java.util.concurrent.ConcurrentHashMap.KeySetView getMap( getMappedValue( #java.util.concurrent.ConcurrentLinkedDeque new(;
Collection) #java.util.concurrent.ConcurrentLinkedQueue new(; Collection) #java.util.concurrent.ConcurrentSkipListMap new(; Comparator; Map;
SortedMap) #java.util.concurrent.ConcurrentSkipListSet new(; Collection; Comparator; SortedSet) #java.util.concurrent.CopyOnWriteArrayList
addAllAbsent( addIfAbsent( indexOf(Object,int) lastIndexOf(Object,int) new(; Collection; Object[]) #java.util.concurrent.CopyOnWriteArraySet new(;
Collection) #java.util.concurrent.ExecutionException new(; String; String,Throwable; Throwable) #java.util.concurrent.Executor execute(
#java.util.concurrent.Future State cancel( exceptionNow( get(; long,TimeUnit) isCancelled( isDone( resultNow( state(
#java.util.concurrent.Future.State CANCELLED FAILED RUNNING SUCCESS #java.util.concurrent.LinkedBlockingDeque new(; Collection; int)
#java.util.concurrent.LinkedBlockingQueue new(; Collection; int) #java.util.concurrent.PriorityBlockingQueue comparator( new(; Collection; int;
int,Comparator) #java.util.concurrent.RejectedExecutionException new(; String; String,Throwable; Throwable) #java.util.concurrent.ThreadLocalRandom
current( #java.util.concurrent.TimeUnit DAYS HOURS MICROSECONDS MILLISECONDS MINUTES NANOSECONDS SECONDS convert(Duration; long,TimeUnit) of( sleep(
timedJoin( timedWait( toChronoUnit( toDays( toHours( toMicros( toMillis( toMinutes( toNanos( toSeconds( #java.util.concurrent.TimeoutException new(;
String) #java.util.concurrent.atomic.AtomicBoolean compareAndExchange( compareAndExchangeAcquire( compareAndExchangeRelease( compareAndSet( get(
getAcquire( getAndSet( getOpaque( getPlain( lazySet( new(; boolean) set( setOpaque( setPlain( setRelease( weakCompareAndSet( weakCompareAndSetAcquire(
weakCompareAndSetPlain( weakCompareAndSetRelease( weakCompareAndSetVolatile( #java.util.concurrent.atomic.AtomicInteger accumulateAndGet( addAndGet(
compareAndExchange( compareAndExchangeAcquire( compareAndExchangeRelease( compareAndSet( decrementAndGet( get( getAcquire( getAndAccumulate(
getAndAdd( getAndDecrement( getAndIncrement( getAndSet( getAndUpdate( getOpaque( getPlain( incrementAndGet( lazySet( new(; int) set( setOpaque(
setPlain( setRelease( updateAndGet( weakCompareAndSet( weakCompareAndSetAcquire( weakCompareAndSetPlain( weakCompareAndSetRelease(
weakCompareAndSetVolatile( #java.util.concurrent.atomic.AtomicIntegerArray accumulateAndGet( addAndGet( compareAndExchange( compareAndExchangeAcquire(
compareAndExchangeRelease( compareAndSet( decrementAndGet( get( getAcquire( getAndAccumulate( getAndAdd( getAndDecrement( getAndIncrement( getAndSet(
getAndUpdate( getOpaque( getPlain( incrementAndGet( lazySet( length( new(int; int[]) set( setOpaque( setPlain( setRelease( updateAndGet(
weakCompareAndSet( weakCompareAndSetAcquire( weakCompareAndSetPlain( weakCompareAndSetRelease( weakCompareAndSetVolatile(
#java.util.concurrent.atomic.AtomicLong accumulateAndGet( addAndGet( compareAndExchange( compareAndExchangeAcquire( compareAndExchangeRelease(
compareAndSet( decrementAndGet( get( getAcquire( getAndAccumulate( getAndAdd( getAndDecrement( getAndIncrement( getAndSet( getAndUpdate( getOpaque(
getPlain( incrementAndGet( lazySet( new(; long) set( setOpaque( setPlain( setRelease( updateAndGet( weakCompareAndSet( weakCompareAndSetAcquire(
weakCompareAndSetPlain( weakCompareAndSetRelease( weakCompareAndSetVolatile( #java.util.concurrent.atomic.AtomicLongArray accumulateAndGet( addAndGet(
compareAndExchange( compareAndExchangeAcquire( compareAndExchangeRelease( compareAndSet( decrementAndGet( get( getAcquire( getAndAccumulate(
getAndAdd( getAndDecrement( getAndIncrement( getAndSet( getAndUpdate( getOpaque( getPlain( incrementAndGet( lazySet( length( new(int; long[]) set(
setOpaque( setPlain( setRelease( updateAndGet( weakCompareAndSet( weakCompareAndSetAcquire( weakCompareAndSetPlain( weakCompareAndSetRelease(
weakCompareAndSetVolatile( #java.util.concurrent.atomic.AtomicMarkableReference attemptMark( compareAndSet( get( getReference( isMarked(
new(Object,boolean) set( weakCompareAndSet( #java.util.concurrent.atomic.AtomicReference accumulateAndGet( compareAndExchange(
compareAndExchangeAcquire( compareAndExchangeRelease( compareAndSet( get( getAcquire( getAndAccumulate( getAndSet( getAndUpdate( getOpaque( getPlain(
lazySet( new(; Object) set( setOpaque( setPlain( setRelease( updateAndGet( weakCompareAndSet( weakCompareAndSetAcquire( weakCompareAndSetPlain(
weakCompareAndSetRelease( weakCompareAndSetVolatile( #java.util.concurrent.atomic.AtomicReferenceArray accumulateAndGet( compareAndExchange(
compareAndExchangeAcquire( compareAndExchangeRelease( compareAndSet( get( getAcquire( getAndAccumulate( getAndSet( getAndUpdate( getOpaque( getPlain(
lazySet( length( new(Object[]; int) set( setOpaque( setPlain( setRelease( updateAndGet( weakCompareAndSet( weakCompareAndSetAcquire(
weakCompareAndSetPlain( weakCompareAndSetRelease( weakCompareAndSetVolatile( #java.util.concurrent.atomic.AtomicStampedReference attemptStamp(
compareAndSet( get( getReference( getStamp( new(Object,int) set( weakCompareAndSet( #java.util.concurrent.atomic.DoubleAccumulator accumulate( get(
getThenReset( new(DoubleBinaryOperator,double) reset( #java.util.concurrent.atomic.DoubleAdder add( new() reset( sum( sumThenReset(
#java.util.concurrent.atomic.LongAccumulator accumulate( get( getThenReset( new(LongBinaryOperator,long) reset( #java.util.concurrent.atomic.LongAdder
add( decrement( increment( new() reset( sum( sumThenReset( #java.util.concurrent.locks.Condition await(; long,TimeUnit) awaitNanos(
awaitUninterruptibly( awaitUntil( signal( signalAll( #java.util.concurrent.locks.Lock lock( lockInterruptibly( newCondition( tryLock(; long,TimeUnit)
unlock( #java.util.concurrent.locks.ReadWriteLock readLock( writeLock( #java.util.concurrent.locks.ReentrantLock getHoldCount( getOwner(
getQueueLength( getQueuedThreads( getWaitQueueLength( getWaitingThreads( hasQueuedThread( hasQueuedThreads( hasWaiters( isFair( isHeldByCurrentThread(
isLocked( new(; boolean) #java.util.concurrent.locks.ReentrantReadWriteLock ReadLock WriteLock getOwner( getQueueLength( getQueuedReaderThreads(
getQueuedThreads( getQueuedWriterThreads( getReadHoldCount( getReadLockCount( getWaitQueueLength( getWaitingThreads( getWriteHoldCount(
hasQueuedThread( hasQueuedThreads( hasWaiters( isFair( isWriteLocked( isWriteLockedByCurrentThread( new(; boolean)
#java.util.concurrent.locks.ReentrantReadWriteLock.ReadLock new(ReentrantReadWriteLock) #java.util.concurrent.locks.ReentrantReadWriteLock.WriteLock
getHoldCount( isHeldByCurrentThread( new(ReentrantReadWriteLock) #java.util.function.BiConsumer accept( andThen( #java.util.function.BiFunction
andThen( apply( #java.util.function.BiPredicate and( negate( or( test( #java.util.function.BinaryOperator maxBy( minBy(
#java.util.function.BooleanSupplier getAsBoolean( #java.util.function.Consumer accept( andThen( #java.util.function.DoubleBinaryOperator
applyAsDouble( #java.util.function.DoubleConsumer accept( andThen( #java.util.function.DoubleFunction apply( #java.util.function.DoublePredicate and(
negate( or( test( #java.util.function.DoubleSupplier getAsDouble( #java.util.function.DoubleToIntFunction applyAsInt(
#java.util.function.DoubleToLongFunction applyAsLong( #java.util.function.DoubleUnaryOperator andThen( applyAsDouble( compose( identity(
#java.util.function.Function andThen( apply( compose( identity( #java.util.function.IntBinaryOperator applyAsInt( #java.util.function.IntConsumer
accept( andThen( #java.util.function.IntFunction apply( #java.util.function.IntPredicate and( negate( or( test( #java.util.function.IntSupplier
getAsInt( #java.util.function.IntToDoubleFunction applyAsDouble( #java.util.function.IntToLongFunction applyAsLong(
#java.util.function.IntUnaryOperator andThen( applyAsInt( compose( identity( #java.util.function.LongBinaryOperator applyAsLong(
#java.util.function.LongConsumer accept( andThen( #java.util.function.LongFunction apply( #java.util.function.LongPredicate and( negate( or( test(
#java.util.function.LongSupplier getAsLong( #java.util.function.LongToDoubleFunction applyAsDouble( #java.util.function.LongToIntFunction applyAsInt(
#java.util.function.LongUnaryOperator andThen( applyAsLong( compose( identity( #java.util.function.ObjDoubleConsumer accept(
#java.util.function.ObjIntConsumer accept( #java.util.function.ObjLongConsumer accept( #java.util.function.Predicate and( isEqual( negate( not( or(
test( #java.util.function.Supplier get( #java.util.function.ToDoubleBiFunction applyAsDouble( #java.util.function.ToDoubleFunction applyAsDouble(
#java.util.function.ToIntBiFunction applyAsInt( #java.util.function.ToIntFunction applyAsInt( #java.util.function.ToLongBiFunction applyAsLong(
#java.util.function.ToLongFunction applyAsLong( #java.util.logging.ConsoleHandler new() #java.util.logging.Filter isLoggable(
#java.util.logging.Formatter format( formatMessage( getHead( getTail( new() #java.util.logging.Handler close( flush( getEncoding( getErrorManager(
getFilter( getFormatter( getLevel( isLoggable( new() publish( reportError( setEncoding( setErrorManager( setFilter( setFormatter( setLevel(
#java.util.logging.Level ALL CONFIG FINE FINER FINEST INFO OFF SEVERE WARNING getLocalizedName( getName( getResourceBundleName( intValue(
new(String,int; String,int,String) parse( #java.util.logging.LogManager LOGGING_MXBEAN_NAME addConfigurationListener( addLogger( checkAccess(
getLogManager( getLogger( getLoggerNames( getLoggingMXBean( getProperty( new() readConfiguration(; InputStream) removeConfigurationListener( reset(
updateConfiguration(Function; InputStream,Function) #java.util.logging.LogRecord getInstant( getLevel( getLoggerName( getLongThreadID( getMessage(
getMillis( getParameters( getResourceBundle( getResourceBundleName( getSequenceNumber( getSourceClassName( getSourceMethodName( getThreadID(
getThrown( new(Level,String) setInstant( setLevel( setLoggerName( setLongThreadID( setMessage( setMillis( setParameters( setResourceBundle(
setResourceBundleName( setSequenceNumber( setSourceClassName( setSourceMethodName( setThreadID( setThrown( #java.util.logging.Logger
GLOBAL_LOGGER_NAME addHandler( config(String; Supplier) entering(String,String; String,String,Object; String,String,Object[]) exiting(String,String;
String,String,Object) fine(String; Supplier) finer(String; Supplier) finest(String; Supplier) getAnonymousLogger(; String) getFilter( getGlobal(
getHandlers( getLevel( getLogger(String; String,String) getName( getParent( getResourceBundle( getResourceBundleName( getUseParentHandlers( global
info(String; Supplier) isLoggable( log(Level,String; Level,String,Object; Level,String,Object[]; Level,String,Throwable; Level,Supplier;
Level,Throwable,Supplier; LogRecord) logp(Level,String,String,String; Level,String,String,String,Object; Level,String,String,String,Object[];
Level,String,String,String,Throwable; Level,String,String,Supplier; Level,String,String,Throwable,Supplier) logrb(Level,ResourceBundle,String,Object*;
Level,ResourceBundle,String,Throwable; Level,String,String,ResourceBundle,String,Object*; Level,String,String,ResourceBundle,String,Throwable;
Level,String,String,String,String; Level,String,String,String,String,Object; Level,String,String,String,String,Object[];
Level,String,String,String,String,Throwable) new(String,String) removeHandler( setFilter( setLevel( setParent( setResourceBundle(
setUseParentHandlers( severe(String; Supplier) throwing( warning(String; Supplier) #java.util.logging.SimpleFormatter new()
#java.util.logging.StreamHandler new(; OutputStream,Formatter) setOutputStream( #java.util.random.RandomGenerator ArbitrarilyJumpableGenerator
JumpableGenerator LeapableGenerator SplittableGenerator StreamableGenerator doubles(; double,double; long; long,double,double) equiDoubles(
getDefault( ints(; int,int; long; long,int,int) isDeprecated( longs(; long; long,long; long,long,long) nextBoolean( nextBytes( nextDouble(; double;
double,double) nextExponential( nextFloat(; float; float,float) nextGaussian(; double,double) nextInt(; int; int,int) nextLong(; long; long,long) of(
#java.util.random.RandomGenerator.ArbitrarilyJumpableGenerator copyAndJump(double) jump(double) jumpPowerOfTwo( jumps(double; long,double)
#java.util.random.RandomGenerator.JumpableGenerator copy( copyAndJump( jump( jumpDistance( jumps(; long)
#java.util.random.RandomGenerator.LeapableGenerator copyAndLeap( leap( leapDistance( leaps(; long)
#java.util.random.RandomGenerator.SplittableGenerator split(; SplittableGenerator) splits(; SplittableGenerator; long; long,SplittableGenerator)
#java.util.random.RandomGenerator.StreamableGenerator rngs(; long) #java.util.random.RandomGeneratorFactory all( create(; byte[]; long)
equidistribution( getDefault( group( isArbitrarilyJumpable( isDeprecated( isHardware( isJumpable( isLeapable( isSplittable( isStatistical(
isStochastic( isStreamable( name( of( period( stateBits( #java.util.regex.MatchResult end(; String; int) group(; String; int) groupCount( hasMatch(
namedGroups( start(; String; int) #java.util.regex.Matcher appendReplacement(StringBuffer,String; StringBuilder,String) appendTail(StringBuffer;
StringBuilder) find(; int) hasAnchoringBounds( hasTransparentBounds( hitEnd( lookingAt( matches( pattern( quoteReplacement( region( regionEnd(
regionStart( replaceAll(Function; String) replaceFirst(Function; String) requireEnd( reset(; CharSequence) results( toMatchResult( useAnchoringBounds(
usePattern( useTransparentBounds( #java.util.regex.Pattern CANON_EQ CASE_INSENSITIVE COMMENTS DOTALL LITERAL MULTILINE UNICODE_CASE
UNICODE_CHARACTER_CLASS UNIX_LINES asMatchPredicate( asPredicate( compile(String; String,int) flags( matcher( matches( namedGroups( pattern( quote(
split(CharSequence; CharSequence,int) splitAsStream( splitWithDelimiters( #java.util.regex.PatternSyntaxException getDescription( getIndex(
getPattern( new(String,String,int) #java.util.stream.BaseStream isParallel( iterator( onClose( parallel( sequential( spliterator( unordered(
#java.util.stream.Collector Characteristics accumulator( characteristics( combiner( finisher( of(Supplier,BiConsumer,BinaryOperator,Characteristics*;
Supplier,BiConsumer,BinaryOperator,Function,Characteristics*) supplier( #java.util.stream.Collector.Characteristics CONCURRENT IDENTITY_FINISH
UNORDERED #java.util.stream.Collectors averagingDouble( averagingInt( averagingLong( collectingAndThen( counting( filtering( flatMapping(
groupingBy(Function; Function,Collector; Function,Supplier,Collector) groupingByConcurrent(Function; Function,Collector; Function,Supplier,Collector)
joining(; CharSequence; CharSequence,CharSequence,CharSequence) mapping( maxBy( minBy( partitioningBy(Predicate; Predicate,Collector)
reducing(BinaryOperator; Object,BinaryOperator; Object,Function,BinaryOperator) summarizingDouble( summarizingInt( summarizingLong( summingDouble(
summingInt( summingLong( teeing( toCollection( toConcurrentMap(Function,Function; Function,Function,BinaryOperator;
Function,Function,BinaryOperator,Supplier) toList( toMap(Function,Function; Function,Function,BinaryOperator;
Function,Function,BinaryOperator,Supplier) toSet( toUnmodifiableList( toUnmodifiableMap(Function,Function; Function,Function,BinaryOperator)
toUnmodifiableSet( #java.util.stream.DoubleStream Builder DoubleMapMultiConsumer allMatch( anyMatch( average( boxed( builder( collect( concat( count(
distinct( dropWhile( empty( filter( findAny( findFirst( flatMap( forEach( forEachOrdered( generate(
iterate(double,DoublePredicate,DoubleUnaryOperator; double,DoubleUnaryOperator) limit( map( mapMulti( mapToInt( mapToLong( mapToObj( max( min(
noneMatch( of(double; double*) peek( reduce(DoubleBinaryOperator; double,DoubleBinaryOperator) skip( sorted( sum( summaryStatistics( takeWhile(
toArray( #java.util.stream.DoubleStream.Builder add( build( #java.util.stream.DoubleStream.DoubleMapMultiConsumer accept( #java.util.stream.Gatherer
Downstream Integrator andThen( combiner( defaultCombiner( defaultFinisher( defaultInitializer( finisher( initializer( integrator( of(Integrator;
Integrator,BiConsumer; Supplier,Integrator,BinaryOperator,BiConsumer) ofSequential(Integrator; Integrator,BiConsumer; Supplier,Integrator;
Supplier,Integrator,BiConsumer) #java.util.stream.Gatherer.Downstream isRejecting( push( #java.util.stream.Gatherer.Integrator Greedy integrate( of(
ofGreedy( #java.util.stream.Gatherers fold( mapConcurrent( scan( windowFixed( windowSliding( #java.util.stream.IntStream Builder IntMapMultiConsumer
allMatch( anyMatch( asDoubleStream( asLongStream( average( boxed( builder( collect( concat( count( distinct( dropWhile( empty( filter( findAny(
findFirst( flatMap( forEach( forEachOrdered( generate( iterate(int,IntPredicate,IntUnaryOperator; int,IntUnaryOperator) limit( map( mapMulti(
mapToDouble( mapToLong( mapToObj( max( min( noneMatch( of(int; int*) peek( range( rangeClosed( reduce(IntBinaryOperator; int,IntBinaryOperator) skip(
sorted( sum( summaryStatistics( takeWhile( toArray( #java.util.stream.IntStream.Builder add( build( #java.util.stream.IntStream.IntMapMultiConsumer
accept( #java.util.stream.LongStream Builder LongMapMultiConsumer allMatch( anyMatch( asDoubleStream( average( boxed( builder( collect( concat( count(
distinct( dropWhile( empty( filter( findAny( findFirst( flatMap( forEach( forEachOrdered( generate( iterate(long,LongPredicate,LongUnaryOperator;
long,LongUnaryOperator) limit( map( mapMulti( mapToDouble( mapToInt( mapToObj( max( min( noneMatch( of(long; long*) peek( range( rangeClosed(
reduce(LongBinaryOperator; long,LongBinaryOperator) skip( sorted( sum( summaryStatistics( takeWhile( toArray( #java.util.stream.LongStream.Builder
add( build( #java.util.stream.LongStream.LongMapMultiConsumer accept( #java.util.stream.Stream Builder allMatch( anyMatch( builder( collect(Collector;
Supplier,BiConsumer,BiConsumer) concat( count( distinct( dropWhile( empty( filter( findAny( findFirst( flatMap( flatMapToDouble( flatMapToInt(
flatMapToLong( forEach( forEachOrdered( gather( generate( iterate(Object,Predicate,UnaryOperator; Object,UnaryOperator) limit( map( mapMulti(
mapMultiToDouble( mapMultiToInt( mapMultiToLong( mapToDouble( mapToInt( mapToLong( max( min( noneMatch( of(Object; Object*) ofNullable( peek(
reduce(BinaryOperator; Object,BiFunction,BinaryOperator; Object,BinaryOperator) skip( sorted(; Comparator) takeWhile( toArray(; IntFunction) toList(
#java.util.stream.Stream.Builder add( build( #java.util.stream.StreamSupport doubleStream(OfDouble,boolean; Supplier,int,boolean)
intStream(OfInt,boolean; Supplier,int,boolean) longStream(OfLong,boolean; Supplier,int,boolean) stream(Spliterator,boolean; Supplier,int,boolean)
#java.util.zip.Adler32 new() #java.util.zip.CRC32 new() #java.util.zip.Checksum getValue( reset( update(ByteBuffer; byte[]; byte[],int,int; int)
`;
