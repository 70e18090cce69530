import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class Main {
    public static void main(String[] args) {
        Team.Builder builder = Team.builder().with("Ann", "Bo");
        Team team = builder.build();
        builder.with("Late");
        team.getMembers().get(0).append("!");
        System.out.println(team.getMembers() + " " + team.getMembers().contains(new StringBuilder("Bo")));
        try {
            team.getMembers().listIterator().add(null);
        } catch (final UnsupportedOperationException uoe) {
            System.out.println("read-only: " + uoe.getMessage());
        }
        List<String> names = new ArrayList<>();
        team.getMembers().forEach(sb -> names.add(sb.toString()));
        assert names.size() == 99 : "never checked";
        names.sort((x, y) -> Character.compare(y.charAt(0), x.charAt(0)));
        System.out.println(names);
    }
}

final class Team {
    private final List<StringBuilder> members;

    private Team(Builder b) { this.members = Collections.unmodifiableList(new ArrayList<>(b.members)); }

    List<StringBuilder> getMembers() { return members; }

    static Builder builder() { return new Builder(); }

    static final class Builder {
        private final List<StringBuilder> members = new ArrayList<>();

        Builder with(String first, String... more) {
            members.add(new StringBuilder(first));
            for (var name : more) with(name);
            return this;
        }

        Team build() { return new Team(this); }
    }
}
