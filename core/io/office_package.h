#pragma once

#include "core/io/zip_writer.h"

#include <QList>
#include <QString>

namespace covaria::io {

/// What workbooks and Word documents have in common.
inline constexpr const char* officeLinkNamespace =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

struct OfficePart {
    QByteArray name;  ///< Within the main part's folder.
    QByteArray link;  ///< The kind of its relationship, such as "styles".
    QByteArray type;  ///< Such as "spreadsheetml.styles"; empty for a PNG picture.
    QByteArray content;
};

/// The first part is the main one. It refers to the part at position k as "part<k>".
QByteArray officePackage(const QByteArray& folder, const std::vector<OfficePart>& parts,
                         const RunContext& context = RunContext());

}  // namespace covaria::io
