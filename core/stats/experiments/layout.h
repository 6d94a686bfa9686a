#pragma once

#include "core/base/matrix.h"

namespace covaria::experiments {

/// The factors that a term multiplies: one for a main effect, two for an interaction, and the same one twice
/// for a square.
using Effect = Indices;

inline bool isSquare(const Effect& effect) {
    return effect.size() == 2 && effect[0] == effect[1];
}

enum class Order { Linear, Interactions, Quadratic };

/// The runs of a designed experiment.
struct Layout {
    /// A row for each run. An amount is coded from -1 to 1, and a category counts its levels from 0.
    Matrix settings;
    Indices levels;      ///< Of each factor that is a category, and 0 for an amount.
    Indices blocks;      ///< Of each run, counted from 0; or empty.
    Indices wholePlots;  ///< Likewise.

    Index runs() const { return settings.rows(); }
    Layout withRuns(const Indices& chosen) const;
};

/// The main effects, then the interactions, then the squares of the amounts.
std::vector<Effect> effectsUpTo(Order order, const Indices& levels);

/// Numbers the distinct labels from 0, in rising order.
Indices renumbered(const Indices& labels);

/// Likewise, the distinct rows.
Indices groupsOfRows(const Matrix& rows);

/// 0 without labels.
Index groupCount(const Indices& labels);
Matrix groupIndicators(const Indices& labels);

/// Whether the runs of each group share one label.
bool isConstantWithin(const Indices& groups, const Indices& labels);

/// A row for each level, and a column for each Helmert contrast. They are orthogonal, with a mean square
/// of 1.
Matrix helmertContrasts(Index levels);

/// A column of ones, and the contrasts between the blocks.
Matrix blockColumns(const Indices& blocks, Index runs);

/// One column of a model matrix: a product of amounts, and of contrasts of categories.
struct Contrast {
    struct Part {
        Index factor = 0;
        std::vector<double> scores;  ///< Of each level; empty for an amount.
    };
    std::vector<Part> parts;

    template <typename Run>
    double at(const Run& run) const {
        double product = 1;
        for (const Part& part : parts) {
            const double setting = run[part.factor];
            product *= part.scores.empty() ? setting : part.scores[static_cast<Index>(setting)];
        }
        return product;
    }
};

std::vector<Contrast> contrastsOf(const std::vector<Effect>& effects, const Indices& levels);
Matrix modelMatrix(const std::vector<Contrast>& contrasts, const Matrix& settings);
Matrix sideBySide(const Matrix& left, const Matrix& right);

/// An orthonormal basis of the columns that were added so far, by Gram-Schmidt.
class ColumnSpace {
public:
    explicit ColumnSpace(Index rows) : basis_(rows, 0) {}

    /// Returns the positions of those that enlarged it.
    Indices add(const Matrix& columns);
    Matrix residualsOf(const Matrix& columns) const;
    const Matrix& basis() const { return basis_; }
    Index rank() const { return basis_.cols(); }

private:
    Matrix basis_;
};

}  // namespace covaria::experiments
