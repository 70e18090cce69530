import java.util.*;

public class Main {
    /** 约瑟夫环：报到 m 的出列 */
    public static void main(String[] args) {
        final int 人数 = 7, m = 3;
        List<Integer> 圈 = new ArrayList<Integer>(人数);
        for (int i = 1; i <= 人数; ++i) 圈.add(i);
        int idx = 0;
        while (圈.size() > 1) {
            idx = (idx + m - 1) % 圈.size();
            System.out.print(圈.remove(idx) + (圈.size() > 1 ? "→" : "\n"));
        }
        System.out.println("幸存者：" + 圈.get(0) + '号');
        System.out.println(String.format("%-6s|%4s|", "容量", "大小") + "\u4e2d".length() + (int) '中');
    }
}
