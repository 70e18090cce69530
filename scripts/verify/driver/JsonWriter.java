import java.util.Arrays;

/** Writes JSON in ASCII, and puts in the commas itself. */
final class JsonWriter {
    private final StringBuilder text = new StringBuilder();
    private boolean needsComma;

    JsonWriter open(char bracket) {
        raw(String.valueOf(bracket));
        needsComma = false;
        return this;
    }

    JsonWriter close(char bracket) {
        text.append(bracket);
        needsComma = true;
        return this;
    }

    JsonWriter key(String name) {
        value(name);
        text.append(':');
        needsComma = false;
        return this;
    }

    /** A value that is JSON already. */
    JsonWriter raw(String json) {
        if (needsComma) text.append(',');
        text.append(json);
        needsComma = true;
        return this;
    }

    JsonWriter value(Object value) {
        if (value instanceof String) return string((String) value);
        if (value instanceof Object[]) {
            open('{').key("type").value(value.getClass().getComponentType().getSimpleName());
            return key("items").value(Arrays.asList((Object[]) value)).close('}');
        }
        if (!(value instanceof Iterable)) return raw(String.valueOf(value));
        open('[');
        for (Object item : (Iterable<?>) value) value(item);
        return close(']');
    }

    private JsonWriter string(String value) {
        raw("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') text.append('\\').append(c);
            else if (c >= ' ' && c <= '~') text.append(c);
            else text.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
        }
        return close('"');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
