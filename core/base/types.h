#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <limits>
#include <numeric>
#include <vector>

namespace covaria {

using Index = std::ptrdiff_t;
using Indices = std::vector<Index>;

/// A gap in the data, or a figure that does not exist.
inline constexpr double missingValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

inline constexpr double secondsPerDay = 86'400;

/// first, first + 1, ..., end - 1.
inline Indices indicesBetween(Index first, Index end) {
    Indices indices(end > first ? end - first : 0);
    std::iota(indices.begin(), indices.end(), first);
    return indices;
}

inline Indices firstIndices(Index count) {
    return indicesBetween(0, count);
}

template <typename Items, typename Test>
Items without(Items items, const Test& test) {
    std::erase_if(items, test);
    return items;
}

/// Those of 0 .. count - 1 that pass the test.
template <typename Test>
Indices indicesWhere(Index count, const Test& test) {
    return without(firstIndices(count), [&](Index k) { return !test(k); });
}

/// 0 .. count - 1, sorted by a key. Ties keep their order.
template <typename Key, typename Less = std::less<>>
Indices ascendingOrder(Index count, const Key& key, Less less = {}) {
    Indices order = firstIndices(count);
    std::ranges::stable_sort(order, less, key);
    return order;
}

template <typename Key>
Indices descendingOrder(Index count, const Key& key) {
    return ascendingOrder(count, key, std::greater());
}

/// What a function, or a member, gives for each item in turn.
template <template <typename...> typename List = std::vector, typename Items, typename Function>
auto mapped(const Items& items, const Function& function) {
    List<std::remove_cvref_t<decltype(std::invoke(function, *items.begin()))>> results;
    results.reserve(items.size());
    for (const auto& item : items) {
        results.push_back(std::invoke(function, item));
    }
    return results;
}

template <typename Items>
auto elementsAt(const Items& items, const Indices& positions) {
    return mapped(positions, [&](Index k) { return items[k]; });
}

template <typename T>
std::vector<T> concatenated(const std::vector<std::vector<T>>& parts) {
    std::vector<T> whole;
    for (const std::vector<T>& part : parts) {
        whole.insert(whole.end(), part.begin(), part.end());
    }
    return whole;
}

}  // namespace covaria
