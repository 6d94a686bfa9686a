#pragma once

#include <QString>

namespace covaria {

enum class Shell { Posix, Cmd };

#ifdef Q_OS_WIN
inline constexpr Shell nativeShell = Shell::Cmd;
#else
inline constexpr Shell nativeShell = Shell::Posix;
#endif

/// Quoted, if the shell would otherwise take it apart.
QString shellWord(QString text, Shell shell = nativeShell);

}  // namespace covaria
