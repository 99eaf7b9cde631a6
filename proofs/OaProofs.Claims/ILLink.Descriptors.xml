<!-- ShippedClaims finds the claims by reflection, so a native build must not trim any away. -->
<linker>
  <assembly fullname="OaProofs.Claims" preserve="all" />
</linker>
