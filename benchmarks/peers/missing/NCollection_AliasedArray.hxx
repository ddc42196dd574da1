// Debian 12's Open CASCADE 7.6 packages leave out this header, which Poly_Triangulation.hxx needs.
// This stands in only where the real one is absent: enough to read arrays that the library filled.
#pragma once
#include <Standard_ProgramError.hxx>

template <int Alignment = 16>
class NCollection_AliasedArray {
 public:
  template <class... Arguments>
  NCollection_AliasedArray(Arguments&&...);
  void Move(NCollection_AliasedArray&);
  void Assign(const NCollection_AliasedArray&);

  int Size() const { return mySize; }
  int Length() const { return mySize; }
  bool IsEmpty() const { return mySize == 0; }

  template <class T>
  const T& Value(int index) const {
    return *reinterpret_cast<const T*>(myData + size_t(myStride) * index);
  }
  template <class T>
  T& ChangeValue(int index);

 protected:
  unsigned char* myData;
  int myStride;
  int mySize;
  bool myDeletable;
};
