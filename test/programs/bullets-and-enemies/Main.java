import java.util.ArrayList;
import java.util.ConcurrentModificationException;

public class Main {
    static ArrayList<Entity> entities = new ArrayList<Entity>();

    static abstract class Entity {
        protected float x, speed;
        private static int nextId = 0;
        final int id = nextId++;

        Entity(float x, float speed) { this.x = x; this.speed = speed; }

        void update(double dt) { x += speed * dt; }

        @Override
        public String toString() { return getClass().getSimpleName() + "#" + id + "@" + x; }
    }

    static class Bullet extends Entity {
        Bullet(float x) { super(x, 9.5f); }
    }

    static class Enemy extends Entity {
        byte cooldown = 2;

        Enemy() { super(100, -1.2f); }

        @Override
        void update(double dt) {
            super.update(dt);
            if (--cooldown <= 0) entities.add(new Bullet(x));
        }
    }

    public static void main(String args[]) {
        entities.add(new Enemy());
        for (int frame = 1; frame <= 3; frame++) {
            try {
                for (Entity e : entities) e.update(1 / 60d);
            } catch (ConcurrentModificationException ex) {
                System.err.println("frame " + frame);
                ex.printStackTrace(System.err);
            } finally {
                System.out.println(frame + ": " + entities);
            }
        }
    }
}
