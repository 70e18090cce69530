import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

public class Main {
    static abstract class Filter {
        protected static class FilterResults {
            public Object values;
            public int count;
        }

        protected abstract FilterResults performFiltering(CharSequence constraint);

        protected abstract void publishResults(CharSequence constraint, FilterResults results);

        public final void filter(CharSequence constraint) {
            publishResults(constraint, performFiltering(constraint));
        }
    }

    static class ContactAdapter {
        private final ArrayList<String> mOriginal;
        private ArrayList<String> mShown;

        ContactAdapter(ArrayList<String> data) {
            this.mOriginal = this.mShown = data; // same list twice
        }

        Filter getFilter() {
            return new Filter() {
                @Override
                protected FilterResults performFiltering(CharSequence constraint) {
                    FilterResults results = new FilterResults();
                    List<String> hits = new ArrayList<String>();
                    for (String name : mOriginal) {
                        if (constraint == null || constraint.length() == 0
                                || name.toLowerCase(Locale.getDefault()).contains(constraint.toString().toLowerCase())) {
                            hits.add(name);
                        }
                    }
                    results.values = hits;
                    results.count = hits.size();
                    return results;
                }

                @SuppressWarnings("unchecked")
                @Override
                protected void publishResults(CharSequence constraint, FilterResults results) {
                    mShown.clear();
                    mShown.addAll((List<String>) results.values);
                    System.out.println("'" + constraint + "' -> " + results.count + " " + ContactAdapter.this.mShown);
                }
            };
        }
    }

    public static void main(String[] args) {
        ArrayList<String> data = new ArrayList<String>();
        for (String s : new String[]{"Anna", "Bert", "Hannah"}) data.add(s);
        ContactAdapter adapter = new ContactAdapter(data);
        adapter.getFilter().filter("ann");
        adapter.getFilter().filter("");
    }
}
