import java.io.*;
import java.nio.charset.*;
import java.util.*;

public class Main {
    static class Saved implements Serializable {
        private static final long serialVersionUID = 7L;
    }

    public static void main(String[] args) throws Exception {
        ObjectStreamClass form = ObjectStreamClass.lookup(ArrayList.class);
        System.out.println(form.getName() + " " + form.getSerialVersionUID());
        System.out.println(ObjectStreamClass.lookup(Saved.class).getSerialVersionUID() + " " + ObjectStreamClass.lookup(Main.class));

        ArrayList<Object> list = new ArrayList<>(List.of("é"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(list);
            list.add("b");
            out.writeObject(list);
            out.writeUnshared(list);
            out.writeObject(list);
        }
        String text = Base64.getEncoder().encodeToString(bytes.toByteArray());
        System.out.println(text);
        System.out.println(bytes.toString("ISO-8859-1").indexOf("size"));
        System.out.println(new String(bytes.toByteArray(), StandardCharsets.US_ASCII).contains("elementData"));
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)));
        for (int i = 0; i < 4; i++) System.out.println(in.readObject());

        for (Charset charset : Arrays.asList(StandardCharsets.UTF_8, Charset.forName("iso-8859-1"), StandardCharsets.US_ASCII)) {
            byte[] encoded = "aé中\uD83D\uDE00".getBytes(charset);
            System.out.println(charset.name() + Arrays.toString(encoded) + new String(encoded, charset));
        }
    }
}
