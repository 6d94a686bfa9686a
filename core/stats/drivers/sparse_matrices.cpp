#include "core/stats/drivers/sparse_matrices.h"

#include "core/base/kernels.h"

namespace covaria::drivers {
namespace {

constexpr Index shortestRunForKernel = 12;  ///< For less, calling a kernel costs more than it saves.

double dotOfRun(const double* a, const double* b, Index length) {
    return length < shortestRunForKernel ? std::inner_product(a, a + length, b, 0.0)
                                         : kernels::dot(a, b, length);
}

}  // namespace

void BandMatrix::addProduct(const Eigen::Ref<const Vector>& vector, Eigen::Ref<Vector> sums) const {
    for (Index lag = 0; lag < std::min(diagonals.cols(), rows()); ++lag) {
        kernels::addWeighted(sums.data() + lag, 1, &diagonals(lag, lag), vector.data(), rows() - lag);
    }
}

Vector BandMatrix::transposeTimes(const Vector& vector) const {
    Vector sums = Vector::Zero(rows());
    for (Index lag = 0; lag < std::min(diagonals.cols(), rows()); ++lag) {
        kernels::addWeighted(sums.data(), 1, &diagonals(lag, lag), vector.data() + lag, rows() - lag);
    }
    return sums;
}

Matrix BandMatrix::operator*(const Matrix& columns) const {
    Matrix products = Matrix::Zero(rows(), columns.cols());
    for (Index j = 0; j < columns.cols(); ++j) {
        addProduct(columns.col(j), products.col(j));
    }
    return products;
}

RunMatrix::RunMatrix(Index rows, Index columns, const std::vector<Entry>& entries) : rows_(rows) {
    std::vector<Indices> ofColumn(columns);
    for (Index k = 0; k < std::ssize(entries); ++k) {
        ofColumn[entries[k].column].push_back(k);
    }
    for (const Indices& own : ofColumn) {
        for (const Index k : own) {
            *cover(entries[k].row, 1) += entries[k].value;
        }
        firstRuns_.push_back(std::ssize(runs_));
    }
}

double* RunMatrix::cover(Index row, Index length) {
    if (std::ssize(runs_) == firstRuns_.back() || row > runs_.back().row + runs_.back().length) {
        runs_.push_back({row, 0, std::ssize(values_)});
    }
    Run& run = runs_.back();
    run.length = std::max(run.length, row + length - run.row);
    values_.resize(run.start + run.length);
    return &values_[run.start + row - run.row];
}

void RunMatrix::addProduct(const Eigen::Ref<const Vector>& vector, Eigen::Ref<Vector> sums) const {
    for (Index j = 0; j < cols(); ++j) {
        const double factor = vector[j];
        for (const Run& run : runsOf(j)) {
            if (run.length >= shortestRunForKernel) {
                kernels::addScaled(&sums[run.row], factor, &values_[run.start], run.length);
                continue;
            }
            for (Index k = 0; k < run.length; ++k) {
                sums[run.row + k] += factor * values_[run.start + k];
            }
        }
    }
}

Vector RunMatrix::transposeTimes(const Eigen::Ref<const Vector>& vector) const {
    Vector products(cols());
    for (Index j = 0; j < cols(); ++j) {
        double sum = 0;
        for (const Run& run : runsOf(j)) {
            sum += dotOfRun(&values_[run.start], vector.data() + run.row, run.length);
        }
        products[j] = sum;
    }
    return products;
}

Matrix RunMatrix::gram() const {
    // Down the rows, each run meets those that are still open where it begins.
    std::vector<std::pair<Run, Index>> sorted;
    for (Index j = 0; j < cols(); ++j) {
        std::ranges::for_each(runsOf(j), [&](const Run& run) { sorted.emplace_back(run, j); });
    }
    std::ranges::stable_sort(sorted, {}, [](const auto& one) { return one.first.row; });
    Matrix products = Matrix::Zero(cols(), cols());
    std::vector<std::pair<Run, Index>> open;
    for (const auto& latest : sorted) {
        const auto& [run, j] = latest;
        std::erase_if(open,
                      [row = run.row](const auto& one) { return one.first.row + one.first.length <= row; });
        open.push_back(latest);
        for (const auto& [other, i] : open) {
            const Index skipped = run.row - other.row;
            products(std::min(i, j), std::max(i, j)) +=
                dotOfRun(&values_[run.start], &values_[other.start + skipped],
                         std::min(run.length, other.length - skipped));
        }
    }
    products.triangularView<Eigen::StrictlyLower>() = products.transpose();
    return products;
}

RunMatrix RunMatrix::filtered(const BandMatrix& filter, const Vector& scales) const {
    RunMatrix product;
    product.rows_ = rows_;
    const Index order = filter.diagonals.cols() - 1;
    product.values_.reserve(values_.size() + order * runs_.size());
    for (Index j = 0; j < cols(); ++j) {
        const double scale = scales.size() > 0 ? scales[j] : 1;
        if (scale == 0) {
            continue;
        }
        for (const Run& run : runsOf(j)) {
            const Index length = std::min(run.length + order, rows_ - run.row);
            double* sums = product.cover(run.row, length);
            for (Index lag = 0; lag <= std::min(order, length - 1); ++lag) {
                kernels::addWeighted(sums + lag, scale, &filter.diagonals(run.row + lag, lag),
                                     &values_[run.start], std::min(run.length, length - lag));
            }
        }
        product.firstRuns_.push_back(std::ssize(product.runs_));
    }
    return product;
}

}  // namespace covaria::drivers
