package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import matchc.frontend.inclusion.Representations;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** The primitives of OCaml's own compiler that a program may name, each with the value of the library that does its work. */
final class OcamlPrimitives {
    private static final String TABLE = """
         %addint + %subint - %mulint * %divint / %modint mod %negint ~- %succint succ %predint pred
         %andint land %orint lor %xorint lxor %lslint lsl %lsrint lsr %asrint asr
         %addfloat +. %subfloat -. %mulfloat *. %divfloat /. %negfloat ~-. %absfloat abs_float
         %floatofint float_of_int %intoffloat int_of_float
         %equal = %notequal <> %lessthan < %lessequal <= %greaterthan > %greaterequal >= %compare compare
         %eq == %noteq != %ltint < %leint <= %gtint > %geint >=
         %eqfloat = %noteqfloat <> %ltfloat < %lefloat <= %gtfloat > %gefloat >=
         %boolnot not %sequand && %sequor || %ignore ignore %apply @@ %revapply |> %opaque Sys:opaque_identity
         %raise raise %reraise raise %raise_notrace raise_notrace %lazy_force Lazy:force
         %floatarray_length Array:length %floatarray_safe_get Array:get %floatarray_unsafe_get Array:get
         %floatarray_safe_set Array:set %floatarray_unsafe_set Array:set %sys_argv Sys:argv
         %obj_is_int Obj:is_int %raise_with_backtrace Printexc:raise_with_backtrace
         %makemutable ref %field0 fst %field0 ! %field1 snd %setfield0 := %incr incr %decr decr
         %array_length Array:length %array_safe_get Array:get %array_safe_set Array:set
         %array_unsafe_get Array:get %array_unsafe_set Array:set caml_make_vect Array:make
         %string_length String:length %string_safe_get String:get %string_unsafe_get String:get
         %bytes_length Bytes:length %bytes_safe_get Bytes:get %bytes_unsafe_get Bytes:get
         %bytes_safe_set Bytes:set %bytes_unsafe_set Bytes:set %string_safe_set Bytes:set %string_unsafe_set Bytes:set
         %bytes_to_string Bytes:to_string %bytes_of_string Bytes:of_string caml_create_bytes Bytes:create
         caml_int_of_string int_of_string caml_float_of_string float_of_string caml_compare compare caml_equal =
         caml_int_compare compare caml_float_compare compare caml_string_compare compare caml_string_equal =
         caml_format_int Printf:__format_int caml_format_float Printf:__format_float caml_sys_isatty Sys:__is_terminal
         caml_hash Hashtbl:seeded_hash_param caml_sys_time Sys:time caml_sys_getenv Sys:getenv
         %obj_size Obj:__size %obj_field Obj:__field %obj_set_field Obj:__set_field
         %string_safe_get String:get_uint8 %string_unsafe_get String:get_uint8 %string_length Bytes:length
         %string_safe_get Bytes:get %string_unsafe_get Bytes:get %string_unsafe_get Bytes:get_uint8
         %bytes_safe_get Bytes:get_uint8 %bytes_unsafe_get Bytes:get_uint8
         %bytes_safe_set Bytes:set_uint8 %bytes_unsafe_set Bytes:set_uint8 %string_unsafe_set Bytes:set_uint8
         caml_lex_engine Lexing:__engine caml_new_lex_engine Lexing:__new_engine caml_md5_string Digest:substring
         caml_blit_string Bytes:blit_string caml_blit_bytes Bytes:blit caml_fill_bytes Bytes:fill
         caml_array_blit Array:blit caml_array_sub Array:sub caml_array_append Array:append caml_array_fill Array:fill
         caml_int64_bits_of_float Int64:bits_of_float caml_int64_float_of_bits Int64:float_of_bits
         caml_int32_bits_of_float Int32:bits_of_float caml_int32_float_of_bits Int32:float_of_bits
         %caml_string_get16 String:get_uint16_ne %caml_string_get32 String:get_int32_ne %caml_string_get64 String:get_int64_ne
         %caml_bytes_get16 Bytes:get_uint16_ne %caml_bytes_get32 Bytes:get_int32_ne %caml_bytes_get64 Bytes:get_int64_ne
         %caml_bytes_set16 Bytes:set_uint16_ne %caml_bytes_set32 Bytes:set_int32_ne %caml_bytes_set64 Bytes:set_int64_ne
         %bswap16 Bytes:__swap16 %bswap_int32 Bytes:__swap32 %bswap_int64 Bytes:__swap64
         """;

    /** The operations that {@code %int32_add} and its like name, for each of the sized integers. */
    private static final String SIZED =
            "neg neg add add sub sub mul mul div div mod rem and logand or logor xor logxor lsl shift_left asr shift_right lsr shift_right_logical of_int of_int to_int to_int"
                    + " of_int32 of_int32 to_int32 to_int32 of_nativeint of_nativeint to_nativeint to_nativeint";

    private OcamlPrimitives() {}

    /** The values that a primitive may stand for, of which its declared type chooses one. */
    static List<Value> find(FileChecker file, String primitive) {
        List<Value> values = new ArrayList<>();
        lookUp(file, TABLE, primitive, Predefined.STDLIB, values);
        for (String module : List.of("Int32", "Int64", "Nativeint")) {
            String prefix = "%" + module.toLowerCase(Locale.ROOT) + "_";
            if (primitive.startsWith(prefix)) {
                lookUp(file, SIZED, primitive.substring(prefix.length()), module, values);
            }
        }
        return values;
    }

    private static void lookUp(FileChecker file, String table, String key, String usualModule, List<Value> values) {
        String[] words =
                table.strip().split("\\s+", -1); // A primitive that ends in `u` only leaves out the check of an index.
        String checked = key.replaceFirst("(?<=^%caml_\\w{1,12}\\d)u$", "");
        for (int i = 0; i < words.length; i += 2) {
            if (words[i].equals(checked)) {
                String word = words[i + 1];
                int colon = Character.isUpperCase(word.charAt(0)) ? word.indexOf(':') : -1;
                file.libraryValue(colon < 0 ? usualModule : word.substring(0, colon), word.substring(colon + 1))
                        .ifPresent(values::add);
            }
        }
    }

    /** The function that {@code %field0} or {@code %field1} is on a tuple of any size or on a record; null for anything else. */
    static @Nullable TypedExpr projection(String primitive, Type.Arrow type, Span span) {
        int index = List.of("%field0", "%field1").indexOf(primitive);
        Type whole = type.parameter().expanded();
        Binder part = new Binder("field", type.result(), span);
        TypedPattern pattern = null;
        if (index >= 0 && whole instanceof Type.Tuple tuple) {
            List<TypedPattern> elements = new ArrayList<>();
            tuple.elements().forEach(element -> elements.add(new TypedPattern.Any(element, span)));
            elements.set(index, Terms.binding(part));
            pattern = new TypedPattern.Tuple(elements, whole, span);
        } else if (index >= 0
                && isRecord(whole)
                && whole instanceof Type.Constructed use
                && index < use.declaration().fields().size()) {
            pattern = new TypedPattern.Fields(
                    use.declaration(),
                    List.of(new TypedPattern.FieldPattern(
                            use.declaration().fields().get(index), Terms.binding(part))),
                    whole,
                    span);
        }
        return pattern == null ? null : Terms.function(type.label(), pattern, Terms.use(part, span));
    }

    /** Whether {@code Obj.magic} makes one of two types of the other, though they are of different classes on the JVM. */
    static boolean areConvertible(Type one, Type other) {
        return (isNumber(one) && isNumber(other))
                || (isText(one) && isText(other))
                || (isRecord(one) && other.is(Predefined.LIST))
                || (one.is(Predefined.LIST) && isRecord(other));
    }

    private static boolean isNumber(Type type) {
        return type.expanded() instanceof Type.Constructed use
                && (use.declaration().home() == null || use.declaration().offersMembers())
                && Representations.isImmediate(type);
    }

    private static boolean isText(Type type) {
        return type.is(Predefined.STRING) || type.is(Predefined.BYTES);
    }

    private static boolean isRecord(Type type) {
        return type.expanded() instanceof Type.Constructed use
                && use.declaration().javaClass() == null
                && !use.declaration().fields().isEmpty();
    }
}
