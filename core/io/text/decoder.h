#pragma once

#include "core/io/text/code_pages.h"

namespace covaria::io {

/// Turns bytes into text, piece by piece. Qt knows code pages only with ICU, which its Windows builds lack,
/// so Windows itself decodes them there.
class Decoder {
public:
    /// Of windows-1252, which every system can decode.
    Decoder();
    /// Throws a DataError if the encoding is unknown on this system.
    explicit Decoder(const QString& encoding);

    static bool knows(const QString& encoding);

    QString decode(QByteArrayView bytes) { return decoding_(bytes); }

private:
    Decoding decoding_;
};

}  // namespace covaria::io
