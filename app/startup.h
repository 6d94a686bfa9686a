#pragma once

namespace covaria {

/// Names the application, and translates it into the system's language if it can. Qt's application must
/// exist.
void startUp();

}  // namespace covaria
