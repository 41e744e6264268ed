-- AlterTable
ALTER TABLE "session" ADD COLUMN     "offline" BOOLEAN NOT NULL DEFAULT false;
