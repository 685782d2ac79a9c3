package org.jgeoclaw.python.runtime.patch;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The store of a dict: it keeps the order of insertion. Look-ups take no lock, and an iterator sees a snapshot. */
public final class OrderedMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
    private final ConcurrentHashMap<K, Slot<K, V>> slots;
    private long insertions;

    /** Takes the same parameters as the ConcurrentHashMap constructor that it replaces. */
    public OrderedMap(int capacity, float loadFactor, int threads) {
        slots = new ConcurrentHashMap<>(capacity, loadFactor, threads);
    }

    /** Creates an empty map. It has the same name as Jython's factory method, which it replaces. */
    public static <K, V> ConcurrentMap<K, V> concurrentMap() {
        return new OrderedMap<>(8, 0.75f, 1);
    }

    @SuppressWarnings("serial")
    private static final class Slot<K, V> extends SimpleEntry<K, V> {
        private final long rank;

        Slot(K key, V value, long rank) {
            super(key, value);
            this.rank = rank;
        }
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public boolean containsKey(Object key) {
        return slots.containsKey(key);
    }

    @Override
    public @Nullable V get(Object key) {
        Slot<K, V> slot = slots.get(key);
        return slot == null ? null : slot.getValue();
    }

    @Override
    public synchronized @Nullable V put(K key, V value) {
        Slot<K, V> slot = slots.get(key);
        if (slot != null) {
            return slot.setValue(value);
        }
        slots.put(key, new Slot<>(key, value, insertions++));
        return null;
    }

    @Override
    public synchronized @Nullable V putIfAbsent(K key, V value) {
        return containsKey(key) ? get(key) : put(key, value);
    }

    @Override
    public synchronized @Nullable V remove(Object key) {
        Slot<K, V> slot = slots.remove(key);
        return slot == null ? null : slot.getValue();
    }

    @Override
    public synchronized boolean remove(Object key, Object value) {
        return value.equals(get(key)) && remove(key) != null;
    }

    @Override
    public synchronized @Nullable V replace(K key, V value) {
        return containsKey(key) ? put(key, value) : null;
    }

    @Override
    public synchronized boolean replace(K key, V expected, V value) {
        return expected.equals(get(key)) && put(key, value) != null;
    }

    @Override
    public synchronized void clear() {
        slots.clear();
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return slots.size();
            }

            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Snapshot();
            }
        };
    }

    private final class Snapshot implements Iterator<Map.Entry<K, V>> {
        private final Slot<K, V>[] ordered;
        private int next;

        @SuppressWarnings("unchecked")
        Snapshot() {
            ordered = (Slot<K, V>[]) slots.values().toArray(new Slot<?, ?>[0]);
            Arrays.sort(ordered, (a, b) -> Long.compare(a.rank, b.rank));
        }

        @Override
        public boolean hasNext() {
            return next < ordered.length;
        }

        @Override
        public Map.Entry<K, V> next() {
            return ordered[next++];
        }

        @Override
        public void remove() {
            OrderedMap.this.remove(ordered[next - 1].getKey());
        }
    }
}
