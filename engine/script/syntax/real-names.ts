// Names in the real server's library. They tell valid Painless that Scorebook lacks, which is a
// 501, from a mistake.

function names(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}

export const REAL_CLASSES: ReadonlySet<string> = names(
  `AbstractChronology AbstractCollection AbstractList AbstractMap AbstractQueue
  AbstractSequentialList AbstractSet Annotation Appendable ArithmeticException ArrayDeque
  ArrayIndexOutOfBoundsException ArrayList ArrayStoreException Arrays
  AttributedCharacterIterator AttributedString Base64 BaseStream BiConsumer BiFunction
  BiPredicate Bidi BigDecimal BigInteger BinaryOperator BitSet Boolean BooleanSupplier
  BreakIterator Byte BytesRef Calendar CharSequence Character CharacterIterator ChoiceFormat
  ChronoField ChronoLocalDate ChronoLocalDateTime ChronoPeriod ChronoUnit
  ChronoZonedDateTime Chronology ClassCastException ClassNotFoundException Clock
  CloneNotSupportedException CollationElementIterator CollationKey Collator Collection
  Collections Collector Collectors Comparable Comparator ConcurrentModificationException
  Consumer Currency Date DateFormat DateFormatSymbols DateTimeException DateTimeFormatter
  DateTimeFormatterBuilder DateTimeParseException DayOfWeek Debug DecimalFormat
  DecimalFormatSymbols DecimalStyle Deque Dictionary Double DoubleBinaryOperator
  DoubleConsumer DoubleFunction DoublePredicate DoubleStream DoubleSummaryStatistics
  DoubleSupplier DoubleToIntFunction DoubleToLongFunction DoubleUnaryOperator
  DuplicateFormatFlagsException Duration EmptyStackException Enum
  EnumConstantNotPresentException Enumeration Era EventListener EventListenerProxy
  EventObject Exception FieldLookup FieldPosition Float Format
  FormatFlagsConversionMismatchException FormatStyle Formattable FormattableFlags Formatter
  FormatterClosedException Function GeoPoint GregorianCalendar HashMap HashSet Hashtable
  HijrahChronology HijrahDate HijrahEra IdentityHashMap IllegalAccessException
  IllegalArgumentException IllegalFormatCodePointException IllegalFormatConversionException
  IllegalFormatException IllegalFormatFlagsException IllegalFormatPrecisionException
  IllegalFormatWidthException IllegalMonitorStateException IllegalStateException
  IllegalThreadStateException IllformedLocaleException IndexOutOfBoundsException
  InputMismatchException Instant InstantiationException IntBinaryOperator IntConsumer
  IntFunction IntPredicate IntStream IntSummaryStatistics IntSupplier IntToDoubleFunction
  IntToLongFunction IntUnaryOperator Integer InterruptedException IsoChronology IsoEra
  IsoFields Iterable Iterator JapaneseChronology JapaneseDate JapaneseEra
  JodaCompatibleZonedDateTime JulianFields LinkedHashMap LinkedHashSet LinkedList List
  ListIterator LocalDate LocalDateTime LocalTime Locale Long LongBinaryOperator LongConsumer
  LongFunction LongPredicate LongStream LongSummaryStatistics LongSupplier
  LongToDoubleFunction LongToIntFunction LongUnaryOperator Map Matcher Math MathContext
  MessageFormat MinguoChronology MinguoDate MinguoEra MissingFormatArgumentException
  MissingFormatWidthException MissingResourceException Month MonthDay MovingFunctions
  NavigableMap NavigableSet NegativeArraySizeException NoSuchElementException
  NoSuchFieldException NoSuchMethodException Normalizer NullPointerException Number
  NumberFormat NumberFormatException ObjDoubleConsumer ObjIntConsumer ObjLongConsumer Object
  Objects Observable Observer OffsetDateTime OffsetTime Optional OptionalDouble OptionalInt
  OptionalLong ParseException ParsePosition Pattern Period Predicate PrimitiveIterator
  PriorityQueue Queue Random RandomAccess ReflectiveOperationException ResolverStyle
  RoundingMode RuleBasedCollator RuntimeException SecurityException Set Short SignStyle
  SimpleDateFormat SimpleTimeZone SortedMap SortedSet Spliterator Spliterators Stack
  StackTraceElement Stream StrictMath String StringBuffer StringBuilder
  StringCharacterIterator StringIndexOutOfBoundsException StringJoiner StringTokenizer
  Supplier System Temporal TemporalAccessor TemporalAdjuster TemporalAdjusters
  TemporalAmount TemporalField TemporalQueries TemporalQuery TemporalUnit TextStyle
  ThaiBuddhistChronology ThaiBuddhistDate ThaiBuddhistEra TimeZone ToDoubleBiFunction
  ToDoubleFunction ToIntBiFunction ToIntFunction ToLongBiFunction ToLongFunction
  TooManyListenersException TreeMap TreeSet TypeNotPresentException UUID UnaryOperator
  UnknownFormatConversionException UnknownFormatFlagsException UnsupportedOperationException
  UnsupportedTemporalTypeException ValueRange Vector Void WeekFields Year YearMonth ZoneId
  ZoneOffset ZoneOffsetTransition ZoneOffsetTransitionRule ZoneRules ZoneRulesException
  ZoneRulesProvider ZonedDateTime`,
);

const LACKING = {
  String: `codePointBefore/1 codePointCount/2 codePoints/0 copyValueOf/1 copyValueOf/3
        getChars/4 new/0 offsetByCodePoints/2 regionMatches/4 regionMatches/5 sha1/0 sha256/0`,
  Math: `IEEEremainder/2 nextAfter/2 nextDown/1 nextUp/1 scalb/2 ulp/1`,
  Integer: `BYTES SIZE compareUnsigned/2 decode/1 divideUnsigned/2 hashCode/1 highestOneBit/1
        lowestOneBit/1 numberOfLeadingZeros/1 numberOfTrailingZeros/1 parseUnsignedInt/1
        parseUnsignedInt/2 remainderUnsigned/2 reverse/1 reverseBytes/1 rotateLeft/2
        rotateRight/2 toOctalString/1 toUnsignedLong/1 toUnsignedString/1 toUnsignedString/2
        valueOf/2`,
  Long: `BYTES SIZE bitCount/1 compareUnsigned/2 decode/1 divideUnsigned/2 hashCode/1
        highestOneBit/1 lowestOneBit/1 numberOfLeadingZeros/1 numberOfTrailingZeros/1
        parseUnsignedLong/1 parseUnsignedLong/2 remainderUnsigned/2 reverse/1 reverseBytes/1
        rotateLeft/2 rotateRight/2 toOctalString/1 toUnsignedString/1 toUnsignedString/2
        valueOf/2`,
  Float: `BYTES MAX_EXPONENT MIN_EXPONENT MIN_NORMAL NEGATIVE_INFINITY NaN POSITIVE_INFINITY
        SIZE floatToIntBits/1 floatToRawIntBits/1 hashCode/1 intBitsToFloat/1 isFinite/1
        isInfinite/1 toHexString/1`,
  Double: `BYTES MAX_EXPONENT MIN_EXPONENT MIN_NORMAL SIZE doubleToLongBits/1
        doubleToRawLongBits/1 hashCode/1 longBitsToDouble/1 toHexString/1`,
  MovingFunctions: "",
  Boolean: `hashCode/1 logicalAnd/2 logicalOr/2 logicalXor/2`,
  List: `asCollection/0 collect/2 findResult/1 findResult/2 listIterator/0 listIterator/1
        spliterator/0 toArray/1 trimToSize/0 geohashDistance/1 geohashDistanceWithDefault/2`,
  Map: `clone/0 collect/2 findResult/1 findResult/2 groupBy/1 replace/3`,
};

/** For the classes in daily use, every member that only the real server has. */
export const LACKING_MEMBERS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries(LACKING).map(([name, members]) => [name, names(members)]),
);
