#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace covaria::inline data {

/// Some rows, by their numbers in the file.
class RowSet {
public:
    RowSet() = default;
    explicit RowSet(std::vector<std::int32_t> rows)
        : rows_(std::move(rows)),
          members_(rows_.empty() ? 0 : static_cast<std::size_t>(std::ranges::max(rows_)) + 1) {
        for (const std::int32_t row : rows_) {
            members_[row] = true;
        }
    }

    const std::vector<std::int32_t>& rows() const { return rows_; }
    bool empty() const { return rows_.empty(); }
    bool contains(std::int32_t row) const {
        return static_cast<std::size_t>(row) < members_.size() && members_[row];
    }

private:
    std::vector<std::int32_t> rows_;
    std::vector<bool> members_;
};

}  // namespace covaria::inline data
