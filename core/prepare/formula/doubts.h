#pragma once

#include "core/data/table.h"
#include "core/prepare/formula/tokens.h"

namespace covaria::prepare {

/// A part of a formula that may not mean here what its writer meant, as when Excel reads it otherwise.
struct Doubt {
    Token token;
    QString message;      ///< It shows how to write each meaning.
    bool likely = false;  ///< The writer most likely meant the other thing.
};

std::vector<Doubt> doubtsAbout(const QString& formula, const std::vector<Token>& tokens, const Table& table);

}  // namespace covaria::prepare
