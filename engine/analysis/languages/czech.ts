import { type Rewrite, steps } from "./rules";

/** Dolamic and Savoy's light stemmer: cases, possessives, then the sounds that they change. */
export const stem: Rewrite = steps(
  `7 atech; 6 ětem etem atům; 5 ech ich ích ého ěmi emi ému ěte ete ěti eti ího iho ími ímu imu ách
  ata aty ých ama ami ové ovi ými; 4 em es ém ím ům at ám os us ým mi ou; 3 [aeiouůyáéíýě]`,
  "5 ov in ův",
  "0 čt>ck št>sk [cč]>k [zž]>h e(.)>$1; 2 ů(.)>o$1",
);
