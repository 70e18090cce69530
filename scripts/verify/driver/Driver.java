import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/**
 * Reads a case from each line of standard input, runs it on this JVM's ArrayList, and answers with a line of
 * observations, as `replay` does for a port. All of it is Java 6: newer methods are reached by reflection.
 */
public class Driver {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"), 1 << 16);
        Writer out = new BufferedWriter(new OutputStreamWriter(System.out, "UTF-8"), 1 << 16);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            Map<?, ?> request = (Map<?, ?>) JsonReader.parse(line);
            out.write(answer(request));
            // A caller that has nothing more to send is waiting for the answers.
            if (!in.ready()) out.flush();
        }
        out.flush();
    }

    private static String answer(Map<?, ?> request) {
        JsonWriter json = new JsonWriter().open('{').key("id").value(request.get("id")).key("steps").open('[');
        CaseRun run = new CaseRun();
        for (Object step : (List<?>) request.get("steps")) run.observe(new Step(step), json);
        return json.close(']').close('}') + "\n";
    }
}
