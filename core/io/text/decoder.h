#pragma once

#include <QStringDecoder>

#include <memory>

namespace covaria::io {

/// Turns bytes into text, piece by piece. Qt knows code pages only with ICU, which its Windows builds lack,
/// so the commonest one is decoded here.
class Decoder {
public:
    /// Of windows-1252.
    Decoder() = default;
    /// Throws a DataError if the encoding is unknown on this system.
    explicit Decoder(const QString& encoding);

    static bool knows(const QString& encoding);

    QString decode(QByteArrayView bytes);

private:
    std::unique_ptr<QStringDecoder> ofQt_;  ///< One that ICU backs must not be moved.
};

}  // namespace covaria::io
